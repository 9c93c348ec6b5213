package org.permitta.models.line;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Physics;
import org.permitta.models.Dispersion;
import org.permitta.models.solver.Estimate;
import org.permitta.models.solver.Objective;

/** Looks for constant materials that come near the data over a part of the band, across every electrical length. */
final class Scan {
    /** The highest refractive index tried, for εμ = 2500. */
    private static final double MOST_INDEX = 50;

    /** The longest specimen tried, in radians: some 30 wavelengths. */
    private static final double MOST_PHASE = 200;

    private static final double PHASE_STEP = 0.2;
    private static final double INDEX_STEP = 0.1;
    private static final double[] NEPERS = {0.03, 0.35, 1.3, 3};
    private static final double[] PERMEABILITIES = {1, 1.6, 3, 6};
    private static final int POINTS = 16;

    private record Probe(Complex eps, Complex mu, double cost) {}

    private final LineObservations observations;
    private final Objective window;

    Scan(LineObservations observations, Objective window) {
        this.observations = observations;
        this.window = window.thinned(1, POINTS);
    }

    /** The deepest local minima along the refractive index, deepest first; so many for each μ that is tried. */
    List<Estimate> seeds(boolean magnetic, int most) {
        List<Estimate> seeds = new ArrayList<>();
        for (double mu : magnetic ? PERMEABILITIES : new double[] {1}) {
            for (Probe probe : minima(mu, most)) {
                seeds.add(new Estimate(
                        Dispersion.constant(probe.eps),
                        magnetic ? Dispersion.constant(probe.mu) : Dispersion.UNITY,
                        new double[LineObservations.EXTRAS]));
            }
        }
        return seeds;
    }

    private List<Probe> minima(double mu, int most) {
        double length = observations.channels().stream()
                .mapToDouble(channel -> channel.placement().length())
                .max()
                .orElseThrow();
        double phasePerIndex = Physics.wavenumber(window.band().toHz()) * length;
        double highest = Math.clamp(MOST_PHASE / phasePerIndex, 2, MOST_INDEX);
        double finest = Math.max(PHASE_STEP / phasePerIndex, highest / 2000);
        List<Probe> probes = new ArrayList<>();
        for (double index = 0.97; index < highest; index += Math.min(INDEX_STEP * index, finest)) {
            probes.add(best(index, mu, phasePerIndex));
        }
        return IntStream.range(0, probes.size())
                .filter(k -> k == 0 || probes.get(k).cost < probes.get(k - 1).cost)
                .filter(k -> k == probes.size() - 1 || probes.get(k).cost <= probes.get(k + 1).cost)
                .mapToObj(probes::get)
                .sorted(Comparator.comparingDouble(Probe::cost))
                .limit(most)
                .toList();
    }

    /** The best of a few losses; a magnetic material has the same loss angle in ε and μ. */
    private Probe best(double index, double muReal, double phasePerIndex) {
        Probe best = new Probe(Complex.ONE, Complex.ONE, Double.POSITIVE_INFINITY);
        double[] stated = new double[LineObservations.EXTRAS];
        for (double nepers : NEPERS) {
            Complex lossy = new Complex(index, -Math.min(nepers / phasePerIndex, index * Math.min(0.8, nepers)));
            Complex mu = muReal == 1 ? Complex.ONE : lossy.multiply(muReal / index);
            Complex eps = over(times(lossy, lossy), mu);
            double cost = 0;
            for (int k = 0; k < window.points().length && cost < best.cost; k++) {
                cost += Math.sqrt(observations.square(window.points()[k], eps, mu, stated));
            }
            best = cost < best.cost ? new Probe(eps, mu, cost) : best;
        }
        return best;
    }
}
