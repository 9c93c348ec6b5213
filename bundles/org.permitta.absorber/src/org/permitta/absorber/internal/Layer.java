package org.permitta.absorber.internal;

import java.util.List;
import java.util.Optional;
import org.permitta.core.Band;
import org.permitta.core.Frequencies;

/**
 * How a layer of one thickness does over the band.
 *
 * @param deepestPoint where its reflection loss is lowest
 * @param band its widest unbroken stretch at or below the threshold
 */
record Layer(double thickness, int deepestPoint, double deepestDb, Optional<Band> band) {
    static Layer of(List<Medium> media, Frequencies frequencies, double thickness, double thresholdDb) {
        double[] loss = new double[media.size()];
        int deepest = 0;
        for (int i = 0; i < loss.length; i++) {
            loss[i] = media.get(i).reflectionLossDb(thickness);
            deepest = loss[i] < loss[deepest] || Double.isNaN(loss[deepest]) ? i : deepest;
        }
        return new Layer(thickness, deepest, loss[deepest], widest(frequencies, loss, thresholdDb));
    }

    double bandwidthHz() {
        return band.map(Layer::width).orElse(0.0);
    }

    private static Optional<Band> widest(Frequencies frequencies, double[] loss, double thresholdDb) {
        Band widest = null;
        int first = 0;
        for (int i = 0; i < loss.length; i++) {
            if (!(loss[i] <= thresholdDb)) {
                first = i + 1;
            } else if (i + 1 == loss.length || !(loss[i + 1] <= thresholdDb)) {
                Band found = new Band(
                        edge(frequencies, loss, first, first - 1, thresholdDb),
                        edge(frequencies, loss, i, i + 1, thresholdDb));
                widest = widest == null || width(found) > width(widest) ? found : widest;
            }
        }
        return Optional.ofNullable(widest);
    }

    /** Where the curve crosses the threshold between two points; the inner one, if the outer has no value. */
    private static double edge(Frequencies frequencies, double[] loss, int inside, int outside, double thresholdDb) {
        if (outside < 0 || outside == loss.length || !Double.isFinite(loss[outside] - loss[inside])) {
            return frequencies.hz(inside);
        }
        double share = (thresholdDb - loss[inside]) / (loss[outside] - loss[inside]);
        return frequencies.hz(inside) + share * (frequencies.hz(outside) - frequencies.hz(inside));
    }

    private static double width(Band band) {
        return band.toHz() - band.fromHz();
    }
}
