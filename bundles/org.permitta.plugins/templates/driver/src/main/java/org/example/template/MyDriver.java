package org.example.template;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Progress;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.instrument.AnalyserDriver;
import org.permitta.core.instrument.AnalyserOptions;
import org.permitta.core.instrument.Link;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/** Drives an imaginary one-port SCPI analyser. Replace the identity and the commands with your instrument's. */
@Component
public final class MyDriver implements AnalyserDriver {
    private static final List<Map.Entry<Setting<? extends Number>, String>> COMMANDS = List.of(
            Map.entry(AnalyserOptions.START, "SENS:FREQ:STAR"),
            Map.entry(AnalyserOptions.STOP, "SENS:FREQ:STOP"),
            Map.entry(AnalyserOptions.POINTS, "SENS:SWE:POIN"));

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("template-id", "Template name", "For the Example Instruments VNA-1.");
    }

    @Override
    public boolean recognises(String identity) {
        return identity.startsWith("Example Instruments,VNA-1,");
    }

    @Override
    public Settings settings(Link link) throws IOException {
        return Settings.NONE
                .with(AnalyserOptions.START, numbers(link, "SENS:FREQ:STAR?")[0])
                .with(AnalyserOptions.STOP, numbers(link, "SENS:FREQ:STOP?")[0])
                .with(AnalyserOptions.POINTS, Long.toString(Math.round(numbers(link, "SENS:SWE:POIN?")[0])));
    }

    @Override
    public Sweeper prepare(Link link, Settings wanted) throws IOException {
        for (Map.Entry<Setting<? extends Number>, String> command : COMMANDS) {
            Optional<? extends Number> value = wanted.find(command.getKey());
            if (value.isPresent()) {
                String before = link.query(command.getValue() + "?");
                link.afterwards(() -> link.send(command.getValue() + " " + before));
                link.send(command.getValue() + " " + value.get());
            }
        }
        Settings inForce = settings(link);
        return new Sweeper() {
            @Override
            public Settings settings() {
                return inForce;
            }

            @Override
            public Sweep sweep(Progress progress) throws IOException {
                return measure(link);
            }
        };
    }

    private static Sweep measure(Link link) throws IOException {
        double seconds = numbers(link, "SENS:SWE:TIME?")[0];
        link.send("INIT");
        link.allow(seconds);
        link.query("*OPC?");
        double[] hz = numbers(link, "SENS:FREQ:DATA?");
        double[] parts = numbers(link, "CALC:DATA? SDATA");
        if (parts.length != 2 * hz.length) {
            throw InputException.of("The analyser sent %d numbers for %d frequencies.", parts.length, hz.length);
        }
        return Sweep.over(Frequencies.of(hz))
                .with(SParameter.S11, Trace.of(hz.length, i -> new Complex(parts[2 * i], parts[2 * i + 1])))
                .withMetadata(Sweep.CORRECTION, numbers(link, "SENS:CORR:STAT?")[0] == 0 ? "off" : "on");
    }

    private static double[] numbers(Link link, String query) throws IOException {
        return Arrays.stream(link.query(query).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
