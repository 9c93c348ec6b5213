package org.permitta.calibration.tests;

import static org.permitta.calibration.tests.Lab.TEM;
import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.testkit.Imperfections;

/** An analyser without correction: an error box on each port, and an idle port that reflects. */
record RawAnalyser(Sweep left, Sweep right, Trace forwardSwitch, Trace reverseSwitch) {
    static RawAnalyser random(Frequencies f, Random random) {
        return new RawAnalyser(
                Networks.randomTwoPort(f, random),
                Networks.randomTwoPort(f, random),
                Networks.random(f, 0, 0.3, random),
                Networks.random(f, 0, 0.3, random));
    }

    /** Errors as cables and couplers make them, which change smoothly with frequency. */
    static RawAnalyser smooth(Frequencies f) {
        return new RawAnalyser(
                Networks.twoPort(
                        f,
                        Networks.sum(Networks.echo(f, 0.05, 0.1), Networks.echo(f, 0.03, 1.1)),
                        Networks.echo(f, 0.9, 1.2),
                        Networks.echo(f, 0.8, 1.25),
                        Networks.echo(f, 0.12, 0.7)),
                Networks.twoPort(
                        f,
                        Networks.echo(f, -0.1, 0.5),
                        Networks.echo(f, 0.85, 1.4),
                        Networks.echo(f, 0.9, 1.3),
                        Networks.echo(f, 0.06, 0.2)),
                Networks.echo(f, 0.08, 0.4),
                Networks.echo(f, -0.07, 0.3));
    }

    Frequencies frequencies() {
        return left.frequencies();
    }

    Sweep measure(Sweep device) {
        Sweep all = Networks.joined(Networks.joined(left, device), right);
        Sweep forward = driven(all, forwardSwitch);
        Sweep reverse = driven(all.reversed(), reverseSwitch);
        return forward.with(S22, reverse.get(S11)).with(S12, reverse.get(S21));
    }

    Sweep forward(Sweep device) {
        return Imperfections.forwardOnly(measure(device));
    }

    /** A one-port on port 1 or 2, as a one-port file. */
    Sweep reflection(SParameter port, Trace reflection) {
        return Networks.onePort(
                frequencies(), measure(Networks.pair(frequencies(), reflection)).get(port));
    }

    Sweep reflection(SParameter port, double reflection) {
        return reflection(port, Networks.echo(frequencies(), reflection, 0));
    }

    Sweep thru() {
        return measure(TEM.sweep(frequencies()));
    }

    Map<String, Sweep> switchTerms() {
        return Map.of(
                "switch-forward",
                Networks.onePort(frequencies(), forwardSwitch),
                "switch-reverse",
                Networks.onePort(frequencies(), reverseSwitch));
    }

    /** Ideal standards, each on both ports at once. */
    Map<String, Sweep> solt() {
        Frequencies f = frequencies();
        return Map.of(
                "short",
                measure(Networks.pair(f, -1)),
                "open",
                measure(Networks.pair(f, 1)),
                "load",
                measure(Networks.pair(f, 0)),
                "thru",
                thru());
    }

    Map<String, Sweep> onePath() {
        return Map.of(
                "short",
                reflection(S11, -1),
                "open",
                reflection(S11, 1),
                "load",
                reflection(S11, 0),
                "thru",
                Imperfections.forwardOnly(thru()));
    }

    Map<String, Sweep> trl(Sweep thru, Trace reflect, Sweep line) {
        Map<String, Sweep> all = new HashMap<>(switchTerms());
        all.putAll(Map.of(
                "thru",
                measure(thru),
                "reflect",
                measure(Networks.pair(frequencies(), reflect)),
                "line",
                measure(line)));
        return all;
    }

    private static Sweep driven(Sweep s, Trace idle) {
        Trace b2 = Trace.of(
                s.size(),
                i -> s.get(S21)
                        .get(i)
                        .divide(Complex.ONE.subtract(s.get(S22).get(i).multiply(idle.get(i)))));
        return Networks.onePort(s.frequencies(), Networks.sum(s.get(S11), Networks.product(s.get(S12), idle, b2)))
                .with(S21, b2);
    }
}
