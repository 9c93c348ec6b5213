package org.permitta.analysis.internal.diagnostics;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.permitta.core.Complexes;
import org.permitta.core.Finding;
import org.permitta.core.Flag;
import org.permitta.core.Flags;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.TraceUncertainty;
import org.permitta.core.Uncertainty;
import org.permitta.core.internal.survey.Scatter;
import org.permitta.core.line.Fixture;

/** What the values and their uncertainties show. */
public final class SpectrumChecks {
    /** Negative loss counts from so many standard uncertainties. */
    private static final double SIGNIFICANT = 3;

    /** Beyond this relative uncertainty a value says little, and its errors are no longer linear. */
    private static final double TOO_UNCERTAIN = 0.1;

    /** Less negative loss than this share of the value is rounding. */
    private static final double ROUNDING = 1e-7;

    private static final Flag NOISY = new Flag("noisy");
    private static final double TOO_NOISY = 0.02;

    private SpectrumChecks() {}

    /** Checks the final spectrum; {@code flagged} holds the method's own flags. */
    public static void check(Spectrum found, Uncertainty uncertainty, Flags flagged, Diagnosis diagnosis) {
        diagnosis.flag(
                Flag.NO_CONVERGENCE,
                i -> !found.isFound(i) && !flagged.has(Flag.NO_CONVERGENCE, i),
                "The method found no value {where}.",
                "Check the lengths, or try another method.");
        diagnosis.flag(
                Flag.NON_PASSIVE,
                i -> isGain(
                                found.get(Property.EPS_LOSS, i),
                                uncertainty.get(Property.EPS_LOSS, i),
                                found.eps().magnitude(i))
                        || isGain(
                                found.get(Property.MU_LOSS, i),
                                uncertainty.get(Property.MU_LOSS, i),
                                found.mu().magnitude(i)),
                "The loss is negative by more than three standard uncertainties {where}.",
                "Check the lengths, the position and the calibration; a loss this small may need a resonator.");
        diagnosis.flag(
                Flag.ILL_CONDITIONED,
                i -> !diagnosis.isSpoiled(i)
                        && !flagged.has(Flag.ILL_CONDITIONED, i)
                        && (isVague(
                                        uncertainty,
                                        Property.EPS_REAL,
                                        Property.EPS_LOSS,
                                        i,
                                        found.eps().magnitude(i))
                                || isVague(
                                        uncertainty,
                                        Property.MU_REAL,
                                        Property.MU_LOSS,
                                        i,
                                        found.mu().magnitude(i))),
                "The uncertainty is over 10 % of the value {where}.",
                "The budget shows the cause; at low frequencies the specimen or the probe is electrically too small.");
    }

    /**
     * Flags the points that noise alone makes ragged.
     *
     * @param fromSweep the uncertainty that the sweep's own causes, of which the noise is a share
     */
    public static void checkScatter(Sweep sweep, Spectrum found, Uncertainty fromSweep, Diagnosis diagnosis) {
        double noise = Scatter.of(sweep);
        TraceUncertainty error =
                sweep.uncertainty(sweep.parameters().iterator().next()).orElseThrow();
        diagnosis.flag(
                NOISY,
                i -> !diagnosis.isSpoiled(i)
                        && Math.min(1, noise / error.at(i))
                                        * Math.max(
                                                spread(fromSweep, Property.EPS_REAL, Property.EPS_LOSS, i)
                                                        / found.eps().magnitude(i),
                                                spread(fromSweep, Property.MU_REAL, Property.MU_LOSS, i)
                                                        / found.mu().magnitude(i))
                                > TOO_NOISY,
                "Noise alone scatters the value by over 2 % {where}.",
                "Narrow the IF bandwidth or average, use another specimen length, or smooth with --method causal-fit.");
    }

    private static double spread(Uncertainty uncertainty, Property real, Property loss, int point) {
        return Math.sqrt(Math.pow(uncertainty.get(real, point), 2) + Math.pow(uncertainty.get(loss, point), 2));
    }

    /** Flags the points at which higher modes can travel in the filled line. */
    public static void checkModes(Fixture fixture, Spectrum found, Diagnosis diagnosis) {
        if (fixture.higherModeCutoffHz().isEmpty()) {
            return;
        }
        double cutoffHz = fixture.higherModeCutoffHz().getAsDouble();
        IntToDoubleFunction limitHz = i -> cutoffHz
                / Math.sqrt(Math.max(
                        1,
                        Complexes.times(found.eps().get(i), found.mu().get(i)).getReal()));
        IntPredicate overmoded = i -> found.frequencies().hz(i) > limitHz.applyAsDouble(i);
        diagnosis.flag(
                Flag.OVERMODED,
                overmoded,
                Finding.Severity.NOTE,
                () -> {
                    int first = IntStream.range(0, found.size())
                            .filter(overmoded)
                            .findFirst()
                            .orElseThrow();
                    return Diagnosis.format(
                            "Higher modes can travel in the filled line from %.3g GHz.",
                            limitHz.applyAsDouble(first) / 1e9);
                },
                "A uniform, well-fitting specimen does not excite them; distrust narrow dips and spikes there.");
    }

    private static boolean isGain(double loss, double uncertainty, double size) {
        // Where no uncertainty was asked for, a hundredth of the value stands in for it.
        return loss < -SIGNIFICANT * (Double.isNaN(uncertainty) ? 0.01 * size : uncertainty) - ROUNDING * size;
    }

    private static boolean isVague(Uncertainty uncertainty, Property real, Property loss, int point, double size) {
        return Math.max(uncertainty.get(real, point), uncertainty.get(loss, point)) > TOO_UNCERTAIN * size;
    }
}
