package org.permitta.instrument.internal;

import static org.permitta.core.instrument.AnalyserOptions.AVERAGES;
import static org.permitta.core.instrument.AnalyserOptions.IF_BANDWIDTH;
import static org.permitta.core.instrument.AnalyserOptions.POWER;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import org.permitta.core.InputException;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.instrument.Analyser;
import org.permitta.core.instrument.AnalyserDriver.Sweeper;
import org.permitta.core.instrument.Simulator;
import org.permitta.core.instrument.Subject;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;

/** The simulator's model as an analyser, with no protocol in between. */
final class SimulatedAnalyser implements Analyser {
    static final String NAME = "Simulated analyser";

    private final Simulator simulator;
    private final Settings defaults;
    private final Random noise = new Random();
    private volatile boolean closed;

    SimulatedAnalyser(Simulator simulator, Settings defaults) {
        this.simulator = simulator;
        this.defaults = defaults;
    }

    @Override
    public String identity() {
        return "Permitta," + NAME + ",0,1.0";
    }

    @Override
    public Descriptor driver() {
        return simulator.model();
    }

    @Override
    public Settings sweepSettings(Progress progress) {
        return settingsOf(simulator.sweep(defaults, Subject.SPECIMEN, noise));
    }

    private static Settings settingsOf(Sweep sweep) {
        return Acquisition.rangeOf(sweep.frequencies())
                .with(IF_BANDWIDTH, sweep.metadata().getOrDefault(Sweep.IF_BANDWIDTH, ""))
                .with(POWER, sweep.metadata().getOrDefault(Sweep.POWER, ""))
                .with(AVERAGES, sweep.metadata().getOrDefault(Sweep.AVERAGING, ""));
    }

    @Override
    public Sweep measure(Settings settings, Subject subject, Progress progress) {
        if (closed) {
            throw new InputException("The simulated analyser is closed; connect again.");
        }
        Settings all = settings.orElse(defaults);
        try {
            return new Acquisition(identity(), all)
                    .run(wanted -> new Modelled(wanted, subject), new Cancellable(progress, () -> closed));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    private final class Modelled implements Sweeper {
        private final Settings wanted;
        private final Subject subject;

        Modelled(Settings wanted, Subject subject) {
            this.wanted = wanted;
            this.subject = subject;
        }

        @Override
        public Settings settings() {
            return settingsOf(sweep(Progress.NONE));
        }

        @Override
        public Sweep sweep(Progress progress) {
            return simulator.sweep(wanted, subject, noise);
        }
    }
}
