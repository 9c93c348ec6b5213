package org.permitta.analysis.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Statistics;
import org.permitta.core.internal.survey.Survey;
import org.permitta.core.line.Line;
import org.permitta.core.method.Problem;

/** Picks the position-free equation for a non-magnetic specimen, by how far the usual errors move ε in each. */
final class EquationChoice {
    /** The determinant uses all four parameters, and so errs least on real data; it may be this much more sensitive. */
    private static final double ADVANTAGE = 2;

    /** An equation whose result strays further than this from the whole-band fit is near one of its blind spots. */
    static final double TOLERABLE_STRAY = 0.05;

    private static final int PROBES = 24;

    /** The determinant's sensitivity over the transmission's, to errors in the data and in the holder's length. */
    private record Ratios(double toData, double toLength) {}

    private EquationChoice() {}

    static boolean prefersDeterminant(Problem problem) {
        Survey survey = Survey.of(problem);
        int size = problem.sweep().size();
        int probes = Math.min(PROBES, size);
        List<Ratios> ratios = IntStream.range(0, probes)
                .mapToObj(k -> ratios(problem, survey, (int) ((k + 0.5) * size / probes)))
                .toList();
        // Without S22 the determinant depends on the position, and must earn its place.
        double allowed = problem.sweep().has(SParameter.S22) ? ADVANTAGE : 1;
        return Statistics.median(probes, k -> ratios.get(k).toData) < allowed
                && Statistics.median(probes, k -> ratios.get(k).toLength) < allowed;
    }

    /** The median relative distance from the smooth material that explains all the data; NaN if there is none. */
    static double stray(Problem problem, Spectrum found) {
        return Survey.of(problem)
                .estimate()
                .filter(smooth -> !smooth.hasMu())
                .map(smooth -> Statistics.median(
                        found.size(),
                        i -> found.isFound(i)
                                ? Complexes.over(
                                                found.eps().get(i), smooth.eps().get(i))
                                        .subtract(1)
                                        .abs()
                                : 1))
                .orElse(Double.NaN);
    }

    private static Ratios ratios(Problem problem, Survey survey, int point) {
        double hz = problem.frequencies().hz(point);
        double length = problem.placement().length();
        Complex eps = problem.line()
                .epsMu(hz, survey.waves().path(point, survey.phase(point)).divide(length));
        Line.Response here = problem.line().slab(hz, eps, Complex.ONE, length);
        Line.Response beside = problem.line().slab(hz, eps.multiply(1 + 1e-6), Complex.ONE, length);
        double slopes = beside.s21().subtract(here.s21()).abs()
                / determinant(beside).subtract(determinant(here)).abs();
        return new Ratios(
                2 * Math.hypot(here.s11().abs(), here.s21().abs()) * slopes,
                2 * determinant(here).abs() / here.s21().abs() * slopes);
    }

    private static Complex determinant(Line.Response slab) {
        return slab.s11().multiply(slab.s11()).subtract(slab.s21().multiply(slab.s21()));
    }
}
