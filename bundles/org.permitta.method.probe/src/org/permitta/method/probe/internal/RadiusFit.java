package org.permitta.method.probe.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;

/**
 * The outer radius, at a fixed ratio of the radii, with which the further liquids come out as published. Immutable.
 *
 * <p>In the runs for uncertainty it follows the temperature, the liquids' values and the ratio, to first order. It keeps
 * the measured reflections, since those runs may move all points at once and their errors largely average out of it.
 */
final class RadiusFit {
    private static final int MOST_POINTS = 64;
    private static final double SMALLEST = 0.05e-3;
    private static final double LARGEST = 30e-3;
    private static final int TRIALS = 48;
    private static final double STEP = 1e-4;

    /** The radius counts as found if its relative uncertainty is below this. */
    private static final double LOOSEST = 0.3;

    private record Point(int check, int index) {}

    private final ApertureCalibration measured;
    private final List<Point> points = new ArrayList<>();
    private final double radius;
    private final RealVector misses;
    private final RealVector slope;
    private final double relativeUncertainty;

    /** Fits; {@code liquidUncertainty} is the relative uncertainty of the further liquids' permittivity. */
    RadiusFit(ApertureCalibration calibration, ApertureModel model, double liquidUncertainty) {
        measured = calibration;
        choosePoints();
        DoubleUnaryOperator cost = logarithm -> {
            double norm =
                    misses(measured, new Probe(model, Math.exp(logarithm))).getNorm();
            return Double.isFinite(norm) ? norm : Double.MAX_VALUE;
        };
        double spacing = Math.log(LARGEST / SMALLEST) / TRIALS;
        double[] costs = IntStream.rangeClosed(0, TRIALS)
                .mapToDouble(k -> cost.applyAsDouble(Math.log(SMALLEST) + k * spacing))
                .toArray();
        int best = new ArrayRealVector(costs).getMinIndex();
        double start = Math.log(SMALLEST) + best * spacing;
        radius = Math.exp(new BrentOptimizer(1e-9, 1e-9)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(start - spacing, start + spacing))
                .getPoint());
        misses = misses(measured, new Probe(model, radius));
        slope = misses(measured, new Probe(model, radius * Math.exp(STEP)))
                .subtract(misses)
                .mapDivide(STEP);
        // Both errors are smooth over the band, so neither shrinks with the number of points.
        double error = Math.hypot(misses.getNorm() / Math.sqrt(points.size()), liquidUncertainty);
        double leverage = IntStream.range(0, points.size())
                .mapToDouble(k -> Math.hypot(slope.getEntry(2 * k), slope.getEntry(2 * k + 1)))
                .sum();
        relativeUncertainty =
                best == 0 || best == TRIALS ? Double.POSITIVE_INFINITY : error * leverage / slope.dotProduct(slope);
    }

    /** Points at which all is known; a liquid that is nowhere valid gives none. */
    private void choosePoints() {
        Frequencies frequencies = measured.frequencies();
        for (int check = 0; check < measured.checks().size(); check++) {
            Standard liquid = measured.checks().get(check);
            int[] valid = IntStream.range(0, frequencies.size())
                    .filter(i -> measured.isValid(i) && liquid.isValid(frequencies.hz(i)))
                    .toArray();
            int count = Math.min(MOST_POINTS, valid.length);
            for (int k = 0; k < count; k++) {
                points.add(new Point(check, valid[(int) ((k + 0.5) * valid.length / count)]));
            }
        }
    }

    private RealVector misses(ApertureCalibration calibration, Probe probe) {
        RealVector parts = new ArrayRealVector(2 * points.size());
        for (int k = 0; k < points.size(); k++) {
            Standard liquid = calibration.checks().get(points.get(k).check);
            int i = points.get(k).index;
            double hz = calibration.frequencies().hz(i);
            Complex ratio = Complexes.over(
                    calibration.apparent(liquid.reflection().get(i), i, probe), probe.apparent(liquid.eps(hz), hz));
            parts.setEntry(2 * k, ratio.getReal() - 1);
            parts.setEntry(2 * k + 1, ratio.getImaginary());
        }
        return parts;
    }

    /** Whether the data show the radius at all. */
    boolean isFound() {
        return relativeUncertainty < LOOSEST;
    }

    double radius() {
        return radius;
    }

    double uncertainty() {
        return radius * relativeUncertainty;
    }

    /** The radius with these standards' materials in place of those that it was fitted with. */
    double radiusWith(List<Standard> perturbed, ApertureModel model) {
        List<Standard> mixed = IntStream.range(0, perturbed.size())
                .mapToObj(k -> new Standard(
                        perturbed.get(k).input(),
                        measured.standards().get(k).reflection(),
                        perturbed.get(k).material()))
                .toList();
        RealVector change = misses(new ApertureCalibration(measured.frequencies(), mixed), new Probe(model, radius))
                .subtract(misses);
        return radius * Math.exp(-slope.dotProduct(change) / slope.dotProduct(slope));
    }
}
