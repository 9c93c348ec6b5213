package org.permitta.models.solver;

import java.util.Arrays;

/** An estimate, and how well it describes the observations. Immutable. */
public final class Fit {
    /** The misfit below which fits count as equally exact: residuals of a millionth of the uncertainty. */
    static final double EXACT = 1e-12;

    /** The fall in χ² that one more parameter has to earn. */
    static final double PRICE = 5;

    private final Objective objective;
    private final Estimate estimate;
    private final int parameterCount;
    private final double misfit;
    private final double correlationLength;
    private final double[] distances;

    private Fit(Objective objective, Estimate estimate) {
        this.objective = objective;
        this.estimate = estimate;
        Layout layout = new Layout(objective, estimate);
        Linearisation here = new Linearisation(objective, layout, layout.vector(), Double.NaN);
        parameterCount = layout.size();
        misfit = here.cost() / objective.valueCount();
        correlationLength = Double.isFinite(misfit) ? here.correlationLength() : 1;
        distances = new double[objective.points().length];
        Arrays.setAll(distances, k -> Math.sqrt(here.square(k)));
    }

    /** An estimate as it stands. */
    public static Fit of(Objective objective, Estimate estimate) {
        return new Fit(objective, estimate);
    }

    /** The local minimum near a start, with the start's own terms. */
    public static Fit near(Objective objective, Estimate start, Effort effort) {
        return Minimiser.descend(objective, start, effort);
    }

    /** The local minimum near a start, with the terms that the family demands and the data support. */
    public static Fit grown(Objective objective, Estimate start, Effort effort) {
        return new OrderSearch(objective, effort).from(start);
    }

    /** What was fitted to what. */
    public Objective objective() {
        return objective;
    }

    /** The models and the extra unknowns. */
    public Estimate estimate() {
        return estimate;
    }

    /** The number of free parameters. */
    public int parameterCount() {
        return parameterCount;
    }

    /** The robust χ² for each value: about 1 where the residuals are as large as the stated uncertainty. */
    public double misfit() {
        return misfit;
    }

    /** The robust χ² for each degree of freedom; NaN if there is none. */
    public double reducedChiSquare() {
        int freedom = objective.valueCount() - parameterCount;
        return freedom > 0 ? misfit * objective.valueCount() / freedom : Double.NaN;
    }

    /** How many neighbouring points share one independent error; 1 for noise. */
    public double correlationLength() {
        return correlationLength;
    }

    /** Whether the residuals as a whole lie within the uncertainty. Those with a pattern get less leeway than noise. */
    public boolean isAdequate() {
        return misfit < (correlationLength > 3 ? 2 : 4) + 10.0 / objective.valueCount();
    }

    /** Whether the k-th point is further from the model than its uncertainty allows, by about 1 in 100,000. */
    public boolean misses(int k) {
        return !(distances[k] < Math.sqrt(objective.observations().rows()) + 3.5);
    }

    /**
     * By how much χ² favours this fit over another to the same values, once each parameter has paid its price. The noise
     * level is taken from the residuals, and residuals that follow a pattern count as fewer independent values, so that
     * ripple does not pass for evidence.
     */
    public double evidenceOver(Fit other) {
        Fit closer = misfit <= other.misfit ? this : other;
        double independent = objective.valueCount() / closer.correlationLength;
        return independent * Math.log(other.level() / level()) - PRICE * (parameterCount - other.parameterCount);
    }

    /** An order among fits to the same values, lowest first; unlike {@link #evidenceOver} it is transitive. */
    public double rank() {
        return Math.min(objective.valueCount(), 60) * Math.log(level()) + PRICE * parameterCount;
    }

    /** The noise variance that the residuals suggest. A handful of values says nothing about it. */
    double level() {
        return Math.min(1e100, misfit) + (objective.valueCount() < 16 ? 1 : EXACT);
    }
}
