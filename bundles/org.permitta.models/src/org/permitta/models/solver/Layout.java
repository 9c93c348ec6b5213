package org.permitta.models.solver;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Band;
import org.permitta.models.Dispersion;
import org.permitta.models.Quantity;
import org.permitta.models.Shape;
import org.permitta.models.Term;

/** The free parameters of an estimate as one vector with bounds: those of ε, those of μ, then the extras. */
final class Layout {
    /** How far outside the band a pole may lie; beyond it the data cannot place it. */
    private static final double REACH = 1000;

    private final Estimate estimate;
    private final double[] extraBounds;
    private final double[] start;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] shaping;

    Layout(Objective objective, Estimate estimate) {
        this.estimate = estimate;
        extraBounds = objective.observations().bounds();
        int size = estimate.eps().freeCount() + estimate.mu().freeCount();
        for (double bound : extraBounds) {
            size += bound > 0 ? 1 : 0;
        }
        start = new double[size];
        lower = new double[size];
        upper = new double[size];
        shaping = new boolean[size];
        int next = 0;
        for (Quantity quantity : Quantity.values()) {
            for (Term term : estimate.get(quantity).terms()) {
                for (int k = 0; k < term.size(); k++) {
                    if (term.isFree(k)) {
                        shaping[next] = k > 0;
                        place(next++, term.value(k), term.shape().roles().get(k), quantity, objective);
                    }
                }
            }
        }
        for (int k = 0; k < extraBounds.length; k++) {
            if (extraBounds[k] > 0) {
                limit(next++, estimate.extras()[k], -extraBounds[k], extraBounds[k]);
            }
        }
    }

    private void place(int index, double value, Shape.Role role, Quantity quantity, Objective objective) {
        Band band = objective.observations().frequencies().band();
        double least = band.fromHz() / REACH;
        double most = band.toHz() * REACH;
        Family family = objective.family();
        switch (role) {
            case LIMIT ->
                limit(index, value, quantity == Quantity.EPS ? family.leastEpsInfinity() : 0, Double.MAX_VALUE);
            case LOSS, CONDUCTIVITY, STEP -> limit(index, value, 0, Double.MAX_VALUE);
            case ALPHA -> limit(index, value, 0, 0.95);
            case BETA -> limit(index, value, 0.05, 1);
            case WIDTH -> {
                double narrowest = Math.max(least, family.narrowestResonance() * (band.toHz() - band.fromHz()));
                limit(index, Math.log(value), Math.log(narrowest), Math.log(most));
            }
            default -> limit(index, Math.log(value), Math.log(least), Math.log(most));
        }
    }

    private void limit(int index, double value, double least, double most) {
        start[index] = Math.clamp(value, least, most);
        lower[index] = least;
        upper[index] = most;
    }

    int size() {
        return start.length;
    }

    /** The estimate's own vector. */
    double[] vector() {
        return start.clone();
    }

    /** Whether a parameter shapes a term: the logarithm of a frequency, or an exponent. */
    boolean isShaping(int index) {
        return shaping[index];
    }

    /** How much of the way from one vector to another lies within the bounds, leaving aside those it starts on. */
    double feasibleShare(double[] from, double[] to) {
        double share = 1;
        for (int j = 0; j < from.length; j++) {
            double reached = Math.clamp(to[j], lower[j], upper[j]);
            if (reached != to[j] && reached != from[j]) {
                share = Math.min(share, (reached - from[j]) / (to[j] - from[j]));
            }
        }
        return share;
    }

    /** The vector at a share of the way, within the bounds, and exactly on any that it reaches. */
    double[] along(double[] from, double[] to, double share) {
        double[] reached = new double[size()];
        for (int j = 0; j < reached.length; j++) {
            double step = share * (to[j] - from[j]);
            double beyond = from[j] + step * (1 + 1e-9);
            boolean outside = beyond <= lower[j] || beyond >= upper[j];
            reached[j] = outside ? Math.clamp(beyond, lower[j], upper[j]) : from[j] + step;
        }
        return reached;
    }

    /** Whether a parameter stands on a bound and would leave by it, going in this direction. */
    boolean blocks(int index, double value, double direction) {
        return value <= lower[index] && direction <= 0 || value >= upper[index] && direction >= 0;
    }

    /** The terms of one quantity at this vector, in the order of the vector. */
    List<Term> terms(Quantity quantity, double[] vector) {
        int next = quantity == Quantity.EPS ? 0 : estimate.eps().freeCount();
        List<Term> terms = new ArrayList<>();
        for (Term old : estimate.get(quantity).terms()) {
            Term term = old;
            for (int k = 0; k < term.size(); k++) {
                if (term.isFree(k)) {
                    double value = vector[next++];
                    term = term.with(k, term.shape().roles().get(k).isFrequency() ? Math.exp(value) : value);
                }
            }
            terms.add(term);
        }
        return terms;
    }

    /** The extra unknowns at this vector. */
    double[] extras(double[] vector) {
        double[] extras = estimate.extras().clone();
        int next = estimate.eps().freeCount() + estimate.mu().freeCount();
        for (int k = 0; k < extras.length; k++) {
            if (extraBounds[k] > 0) {
                extras[k] = vector[next++];
            }
        }
        return extras;
    }

    Estimate estimate(double[] vector) {
        return new Estimate(
                new Dispersion(terms(Quantity.EPS, vector)),
                new Dispersion(terms(Quantity.MU, vector)),
                extras(vector));
    }

    /**
     * The sum of some terms at a frequency.
     *
     * @param slopes receives its slope along each free parameter, from index {@code first} on
     */
    static Complex sum(List<Term> terms, double hz, Complex[] slopes, int first) {
        double real = 0;
        double imaginary = 0;
        int next = first;
        for (Term term : terms) {
            Complex[] unit = term.unitAndSlopes(hz);
            real += term.strength() * unit[0].getReal();
            imaginary += term.strength() * unit[0].getImaginary();
            for (int k = 0; k < term.size(); k++) {
                if (term.isFree(k)) {
                    slopes[next++] = k == 0 ? unit[0] : unit[k].multiply(term.strength());
                }
            }
        }
        return new Complex(real, imaginary);
    }
}
