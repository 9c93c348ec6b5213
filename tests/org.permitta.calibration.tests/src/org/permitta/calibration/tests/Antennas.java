package org.permitta.calibration.tests;

import static org.permitta.calibration.tests.Lab.TEM;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/**
 * A free-space bench: two mismatched horns about 45 cm from the specimen, and a stray path that goes round it.
 *
 * @param strayDelay how many nanoseconds after the direct wave the stray one arrives
 * @param blocked whether the plate blocks the stray wave, so that only a gate can remove it
 */
record Antennas(Frequencies f, double strayDelay, boolean blocked) {
    static final double PLATE = 2e-3;

    private static final double APART = 0.9;

    Sweep empty() {
        return holding(TEM.line(PLATE).sweep(f), PLATE, true);
    }

    Sweep plate() {
        return holding(Networks.pair(f, -1), PLATE, !blocked);
    }

    Sweep sheet(Complex eps, double thickness) {
        return holding(TEM.slab(eps, Complex.ONE, thickness).sweep(f), thickness, true);
    }

    Map<String, Sweep> standards() {
        return Map.of("bench", empty(), "plate", plate());
    }

    Sweep holding(Sweep device, double thickness, boolean stray) {
        Sweep first = Networks.joined(horn(0.15, 0.12), TEM.line(0.44).sweep(f));
        Sweep second = Networks.joined(
                        horn(-0.12, 0.1), TEM.line(APART - 0.44 - thickness).sweep(f))
                .reversed();
        Sweep all = Networks.joined(Networks.joined(first, device), second);
        Trace round = Networks.echo(f, stray ? 0.02 : 0, 2 + APART / 0.2998 + strayDelay);
        return all.with(S21, Networks.sum(all.get(S21), round)).with(S12, Networks.sum(all.get(S12), round));
    }

    private Sweep horn(double feed, double aperture) {
        Trace through = Networks.echo(f, 0.7, 1);
        return Networks.twoPort(
                f,
                Networks.sum(Networks.echo(f, feed, 0.3), Networks.echo(f, 0.04, 1.2)),
                through,
                through,
                Networks.echo(f, aperture, 0.4));
    }
}
