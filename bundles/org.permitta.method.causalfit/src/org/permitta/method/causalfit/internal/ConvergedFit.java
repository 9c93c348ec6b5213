package org.permitta.method.causalfit.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.line.Line;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Problem;
import org.permitta.models.Quantity;
import org.permitta.models.line.LineObservations;
import org.permitta.models.solver.Estimate;
import org.permitta.models.solver.Fit;
import org.permitta.models.solver.Sensitivity;

/**
 * The fit to the measured data, ready to answer the runs for uncertainty: each is one Gauss-Newton step from here, with
 * the same model, weights and factorised Jacobian. Immutable.
 */
final class ConvergedFit {
    /** The steps by which the slopes along length, both offsets and cutoff are taken. */
    private static final double[] STEPS = {1e-9, 1e-9, 1e-9, 10};

    private final Answer answer;
    private final LineObservations observations;
    private final Sensitivity sensitivity;
    private final Spectrum spectrum;
    private final List<Trace> epsSlopes;
    private final List<Trace> muSlopes;
    private final double[] geometry;

    /** For each figure of the geometry, the change of the parameters for a unit change of the stated value. */
    private final double[][] geometrySlopes = new double[STEPS.length][];

    /** The answer is judged by the stated uncertainties; {@code weighted} is the same estimate under its own weights. */
    ConvergedFit(Answer answer, Fit weighted) {
        this.answer = answer;
        observations = (LineObservations) weighted.objective().observations();
        Estimate estimate = answer.fit().estimate();
        sensitivity = new Sensitivity(weighted);
        spectrum = estimate.spectrum(observations.frequencies());
        epsSlopes = sensitivity.slopes(Quantity.EPS, observations.frequencies());
        muSlopes = sensitivity.slopes(Quantity.MU, observations.frequencies());
        geometry = geometry(observations.channels().getFirst().placement(), observations.line());
        double[] residuals = observations.residuals(estimate);
        for (int g = 0; g < STEPS.length; g++) {
            double[] moved = geometry.clone();
            moved[g] += STEPS[g];
            Placement placement = new Placement(moved[0], moved[1], moved[2]);
            double[] change = observations
                    .with(
                            new Line(moved[3], observations.line().filling()),
                            observations.channels().stream()
                                    .map(c -> c.with(placement))
                                    .toList())
                    .residuals(estimate);
            double step = STEPS[g];
            Arrays.setAll(change, i -> (change[i] - residuals[i]) / step);
            geometrySlopes[g] = sensitivity.step(change);
        }
    }

    private static double[] geometry(Placement placement, Line line) {
        return new double[] {placement.length(), placement.offset1(), placement.offset2(), line.cutoffHz()};
    }

    Answer answer() {
        return answer;
    }

    Sensitivity sensitivity() {
        return sensitivity;
    }

    Spectrum spectrum() {
        return spectrum;
    }

    /** ε and μ for slightly different data and geometry. */
    Spectrum adjustedTo(Problem problem) {
        List<Trace> readings = observations.channels().stream()
                .map(channel -> problem.sweep().get(channel.parameter()))
                .toList();
        double[] step = sensitivity.step(observations.residualChange(readings));
        double[] now = geometry(answer.data().placement(problem), problem.line());
        for (int g = 0; g < now.length; g++) {
            for (int j = 0; j < step.length; j++) {
                step[j] += geometrySlopes[g][j] * (now[g] - geometry[g]);
            }
        }
        return new Spectrum(
                spectrum.frequencies(),
                shifted(spectrum.eps(), epsSlopes, step),
                spectrum.hasMu() ? shifted(spectrum.mu(), muSlopes, step) : spectrum.mu(),
                spectrum.hasMu());
    }

    private static Trace shifted(Trace values, List<Trace> slopes, double[] step) {
        return Trace.of(values.size(), i -> {
            double real = values.real(i);
            double imaginary = values.imaginary(i);
            for (int j = 0; j < step.length; j++) {
                real += slopes.get(j).real(i) * step[j];
                imaginary += slopes.get(j).imaginary(i) * step[j];
            }
            return new Complex(real, imaginary);
        });
    }
}
