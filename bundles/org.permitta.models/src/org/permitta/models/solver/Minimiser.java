package org.permitta.models.solver;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One bounded, robust Levenberg-Marquardt descent. The optimiser of Commons Math sees an equivalent problem with one row
 * more than there are parameters: the triangular factor of the Jacobian, and a last residual that makes up the cost. Its
 * steps are the same, and their price no longer grows with the number of points.
 */
final class Minimiser {
    private final Objective objective;
    private final Layout layout;
    private final double knee;
    private double[] best;
    private Linearisation atBest;
    private int evaluations;
    private @Nullable NormalEquations equationsAtBest;
    private boolean polesHeld;
    private boolean truncated;
    private boolean metBound;
    private @Nullable Pair<RealVector, RealMatrix> reducedAtBest;

    private Minimiser(Objective objective, Estimate start) {
        this.objective = objective;
        layout = new Layout(objective, start);
        best = layout.vector();
        atBest = new Linearisation(objective, layout, best, Double.NaN);
        knee = atBest.knee();
    }

    /** The local minimum near a start. */
    static Fit descend(Objective objective, Estimate start, Effort effort) {
        Estimate estimate = start;
        // The loss tightens as the bulk of the residuals shrinks.
        for (int round = 0; round < 4; round++) {
            Minimiser minimiser = new Minimiser(objective, estimate);
            minimiser.run(effort);
            estimate = minimiser.layout.estimate(minimiser.best);
            if (!(minimiser.atBest.knee() < minimiser.knee / effort.kneeSlack())) {
                break;
            }
        }
        return Fit.of(objective, estimate);
    }

    /** A few steps with every pole held in place, so that a new one has some strength before it may move. */
    static Estimate strengthen(Objective objective, Estimate start) {
        Minimiser minimiser = new Minimiser(objective, start);
        minimiser.polesHeld = true;
        minimiser.evaluations = Effort.QUICK.evaluations() - 4;
        minimiser.run(Effort.QUICK);
        return minimiser.layout.estimate(minimiser.best);
    }

    /** A step that meets a bound stops there, and the optimiser starts afresh with the parameters that are left. */
    private void run(Effort effort) {
        double negligible = Fit.EXACT * objective.valueCount() / 10;
        boolean again = Double.isFinite(atBest.cost());
        while (again && evaluations < effort.evaluations() && atBest.cost() > negligible) {
            metBound = false;
            reducedAtBest = null;
            again = optimise(effort, negligible) && metBound;
        }
    }

    private boolean optimise(Effort effort, double negligible) {
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(effort.tolerance())
                    .withParameterRelativeTolerance(1e-13)
                    .optimize(new LeastSquaresBuilder()
                            .start(best)
                            .model(point -> reduce(point.toArray()))
                            .target(new double[layout.size() + 1])
                            .parameterValidator(point -> confine(point.toArray()))
                            .checker((iteration, previous, current) -> metBound || atBest.cost() < negligible)
                            .maxEvaluations(effort.evaluations() - evaluations + 1)
                            .maxIterations(effort.evaluations())
                            .build());
            return true;
        } catch (MathIllegalStateException stopped) {
            // The best point so far stands, and is judged by its residuals like any other.
            return false;
        }
    }

    private RealVector confine(double[] wanted) {
        NormalEquations equations = equationsAtBest;
        for (int j = 0; j < wanted.length && equations != null; j++) {
            // Rounding in the optimiser would lift a frozen parameter just off its bound.
            wanted[j] = equations.isFrozen(j) ? best[j] : wanted[j];
        }
        double share = layout.feasibleShare(best, wanted);
        truncated = share < 1;
        return new ArrayRealVector(layout.along(best, wanted, share), false);
    }

    private Pair<RealVector, RealMatrix> reduce(double[] vector) {
        Pair<RealVector, RealMatrix> known = reducedAtBest;
        evaluations += known == null ? 0 : 1;
        Linearisation here = known == null ? atBest : new Linearisation(objective, layout, vector, knee);
        int size = layout.size();
        double[] values = new double[size + 1];
        if (known != null && !(here.cost() < atBest.cost() * (truncated ? 1 + 1e-12 : 1))) {
            // The optimiser will reject this step, so only its cost counts.
            values[size] = Math.sqrt(Math.min(here.cost(), 1e4 * atBest.cost()));
            return new Pair<>(new ArrayRealVector(values, false), known.getSecond());
        }
        double[] gradient = here.project(here.residuals());
        double[][] curvature = here.curvature();
        for (int j = 0; j < size && polesHeld; j++) {
            curvature[j][j] = layout.isShaping(j) ? 0 : curvature[j][j];
        }
        NormalEquations equations = NormalEquations.restrained(layout, vector, curvature, gradient);
        double[] whitened = equations.whiten(gradient);
        System.arraycopy(whitened, 0, values, 0, size);
        values[size] = Math.sqrt(Math.max(0, here.cost() - Linearisation.dot(whitened, whitened)));
        double[][] jacobian = Arrays.copyOf(equations.factor(), size + 1);
        jacobian[size] = new double[size];
        Pair<RealVector, RealMatrix> reduced =
                new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
        metBound |= truncated;
        best = vector;
        atBest = here;
        reducedAtBest = reduced;
        equationsAtBest = equations;
        return reduced;
    }
}
