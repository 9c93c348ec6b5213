package org.permitta.instrument.internal;

import static org.permitta.core.instrument.AnalyserOptions.ASTM;
import static org.permitta.core.instrument.AnalyserOptions.AVERAGES;
import static org.permitta.core.instrument.AnalyserOptions.IF_BANDWIDTH;
import static org.permitta.core.instrument.AnalyserOptions.POINTS;
import static org.permitta.core.instrument.AnalyserOptions.POWER;
import static org.permitta.core.instrument.AnalyserOptions.REPEATS;
import static org.permitta.core.instrument.AnalyserOptions.START;
import static org.permitta.core.instrument.AnalyserOptions.STOP;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permitta.core.Finding;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.instrument.AnalyserDriver.Sweeper;
import org.permitta.core.instrument.AnalyserOptions;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/** One measurement, whatever the analyser: its set-up, its repeats, and the record of how it was made. */
final class Acquisition {
    /** ASTM D5568, 9.4.4: an IF bandwidth below 30 Hz, or else an averaging factor above 200. */
    private static final double ASTM_BANDWIDTH_LIMIT_HZ = 30;

    private static final double ASTM_BANDWIDTH_HZ = 10;
    private static final int ASTM_AVERAGES = 201;
    private static final int FEW_REPEATS = 5;

    /** Sets an analyser up, from the state in which it was found. */
    interface Preparer {
        Sweeper prepare(Settings wanted) throws IOException;
    }

    private final String identity;
    private final Settings asked;

    /** Checks the settings, so that a mistake is found before the analyser is touched. */
    Acquisition(String identity, Settings asked) {
        this.identity = identity;
        this.asked = asked;
        AnalyserOptions.SWEEP.settings().forEach(asked::find);
        if (asked.has(START) && asked.has(STOP) && asked.get(START) >= asked.get(STOP)) {
            throw InputException.of(
                            "The stop, %s, must lie above the start, %s.",
                            Dimension.FREQUENCY.format(asked.get(STOP)), Dimension.FREQUENCY.format(asked.get(START)))
                    .in(STOP.name());
        }
    }

    Sweep run(Preparer analyser, Progress progress) throws IOException {
        progress.report("Setting up the analyser", 0);
        Settings wanted = asked.with(ASTM, "").with(REPEATS, "");
        Optional<Sweeper> narrow = asked.get(ASTM) ? narrowBand(analyser, wanted) : Optional.empty();
        if (asked.get(ASTM) && narrow.isEmpty() && !wanted.has(AVERAGES)) {
            wanted = wanted.with(AVERAGES, Integer.toString(ASTM_AVERAGES));
        }
        Sweeper sweeper = narrow.isPresent() ? narrow.get() : analyser.prepare(wanted);
        Settings actual = sweeper.settings();
        int averagedHere = actual.has(AVERAGES) ? 1 : wanted.find(AVERAGES).orElse(1);
        int repeats = asked.get(REPEATS);
        int total = repeats * averagedHere;
        Instant time = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        SweepMean repeated = new SweepMean();
        for (int repeat = 0; repeat < repeats; repeat++) {
            SweepMean averaged = new SweepMean();
            for (int done = repeat * averagedHere; done < (repeat + 1) * averagedHere; done++) {
                progress.checkCancelled();
                progress.report(
                        total == 1 ? "Sweeping" : "Sweep " + (done + 1) + " of " + total, (double) done / total);
                averaged.add(sweeper.sweep(progress));
            }
            repeated.add(averaged.mean());
        }
        progress.report("Sweeping", 1);
        Sweep sweep = repeats > 1 ? repeated.meanWithUncertainty() : repeated.mean();
        actual = rangeOf(sweep.frequencies())
                .orElse(actual)
                .orElse(Settings.NONE.with(AVERAGES, Integer.toString(averagedHere)));
        for (Finding finding : findings(sweep, actual)) {
            sweep = sweep.withFinding(finding);
        }
        return recorded(sweep, actual, time);
    }

    /** The analyser at ASTM's bandwidth, if it has one. */
    private static Optional<Sweeper> narrowBand(Preparer analyser, Settings wanted) throws IOException {
        try {
            Sweeper sweeper = analyser.prepare(wanted.orElse(Settings.NONE.with(IF_BANDWIDTH, ASTM_BANDWIDTH_HZ)));
            return isNarrow(sweeper.settings()) ? Optional.of(sweeper) : Optional.empty();
        } catch (InputException refused) {
            // If the bandwidth was not the cause, the attempt with averaging is refused again.
            return Optional.empty();
        }
    }

    private static boolean isNarrow(Settings settings) {
        return settings.find(IF_BANDWIDTH)
                .filter(hz -> hz < ASTM_BANDWIDTH_LIMIT_HZ)
                .isPresent();
    }

    static Settings rangeOf(Frequencies axis) {
        return Settings.NONE
                .with(START, axis.band().fromHz())
                .with(STOP, axis.band().toHz())
                .with(POINTS, Integer.toString(axis.size()));
    }

    private Sweep recorded(Sweep sweep, Settings actual, Instant time) {
        Sweep recorded = sweep.withMetadata(Sweep.INSTRUMENT, identity)
                .withMetadata(Sweep.TIME, time.toString())
                .withMetadata(Sweep.AVERAGING, actual.get(AVERAGES).toString());
        if (actual.has(IF_BANDWIDTH)) {
            recorded = recorded.withMetadata(Sweep.IF_BANDWIDTH, shown(IF_BANDWIDTH, actual));
        }
        return actual.has(POWER) ? recorded.withMetadata(Sweep.POWER, shown(POWER, actual)) : recorded;
    }

    private List<Finding> findings(Sweep sweep, Settings actual) {
        List<Finding> findings = new ArrayList<>();
        String correction = sweep.metadata().getOrDefault(Sweep.CORRECTION, "");
        if (correction.startsWith("off")) {
            findings.add(Finding.warning(
                    Sweep.CORRECTION_OFF,
                    "The analyser's error correction is " + correction + ".",
                    "Calibrate the analyser and measure again, or correct the sweep with measured standards."));
        }
        Stream.<Setting<? extends Number>>of(START, STOP, POINTS, IF_BANDWIDTH, POWER, AVERAGES)
                .filter(asked::has)
                .forEach(setting -> departure(setting, actual).ifPresent(findings::add));
        if (asked.get(ASTM) && !isNarrow(actual) && actual.get(AVERAGES) < ASTM_AVERAGES) {
            findings.add(Finding.warning(
                    "astm-settings",
                    "ASTM D5568 asks for an IF bandwidth below 30 Hz or more than 200 averages; this sweep has neither.",
                    "Leave both unset, or use repeats to average further."));
        }
        long missing = IntStream.range(0, sweep.size())
                .filter(i ->
                        sweep.parameters().stream().anyMatch(p -> !sweep.get(p).isFinite(i)))
                .count();
        if (missing > 0) {
            findings.add(Finding.warning(
                    "missing-values",
                    "The analyser gave no number at " + missing + " of " + sweep.size() + " points.",
                    "Check its screen for an overload, and its calibration."));
        }
        int repeats = asked.get(REPEATS);
        if (repeats > 1 && repeats < FEW_REPEATS) {
            findings.add(Finding.note(
                    "few-repeats",
                    "The type A uncertainty rests on only " + repeats + " sweeps, and is itself rough."));
        }
        return findings;
    }

    private Optional<Finding> departure(Setting<? extends Number> setting, Settings actual) {
        if (!actual.has(setting)) {
            return Optional.of(Finding.warning(
                    "setting-changed",
                    "This analyser does not take " + setting.name() + " = " + shown(setting, asked) + " remotely.",
                    "Set it on the analyser."));
        }
        double wanted = asked.get(setting).doubleValue();
        // Frequencies in whole hertz are no departure.
        if (Math.abs(actual.get(setting).doubleValue() - wanted) <= 1e-5 * Math.abs(wanted)) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                "setting-changed",
                "The analyser used " + setting.name() + " = " + shown(setting, actual) + ", not "
                        + shown(setting, asked) + ".",
                "That is the nearest it offers."));
    }

    private static String shown(Setting<? extends Number> setting, Settings settings) {
        Number value = settings.get(setting);
        return value instanceof Integer ? value.toString() : setting.dimension().format(value.doubleValue());
    }
}
