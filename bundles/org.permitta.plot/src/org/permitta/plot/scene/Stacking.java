package org.permitta.plot.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.permitta.core.plot.Series;

/**
 * Keeps curves from hiding each other. Rough ones lie under smooth ones, and where two methods agree, as they should, the
 * upper curve is broken, so that their colours alternate.
 */
final class Stacking {
    private static final int SAMPLES = 400;

    /** Two curves coincide if they are within a pixel of each other at this share of their points. */
    private static final double MOSTLY = 0.75;

    private Stacking() {}

    /** The layers in their own order, each with its depth and the number of curves it covers. */
    static List<Layer> arrange(List<Layer> layers, Viewport view) {
        double[] roughness = layers.stream().mapToDouble(Stacking::roughness).toArray();
        List<Integer> order = IntStream.range(0, layers.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -roughness[n]))
                .toList();
        List<Layer> arranged = new ArrayList<>();
        for (int n = 0; n < layers.size(); n++) {
            Layer layer = layers.get(n);
            int depth = order.indexOf(n);
            int covered = (int) order.stream()
                    .limit(depth)
                    .filter(other -> coincide(layers.get(other), layer, view))
                    .count();
            arranged.add(new Layer(layer.series(), layer.rgb(), layer.ordered(), depth, covered));
        }
        return arranged;
    }

    private static double roughness(Layer layer) {
        Series series = layer.series();
        return IntStream.range(1, layer.ordered() ? Math.min(series.size(), SAMPLES) : 0)
                .mapToDouble(n -> Math.abs(sample(series, n) - sample(series, n - 1)))
                .filter(Double::isFinite)
                .sum();
    }

    private static boolean coincide(Layer lower, Layer upper, Viewport view) {
        Series one = lower.series();
        Series other = upper.series();
        if (!lower.ordered()
                || one.size() != other.size()
                || lower.rgb() == upper.rgb()
                || one.style() != Series.Style.LINE
                || other.style() != Series.Style.LINE) {
            return false;
        }
        int count = Math.min(one.size(), SAMPLES);
        long close = IntStream.range(0, count)
                .filter(n -> Math.abs(view.row(sample(one, n)) - view.row(sample(other, n))) < 1)
                .count();
        return close > MOSTLY * count;
    }

    private static double sample(Series series, int n) {
        return series.y((int) ((long) n * series.size() / Math.min(series.size(), SAMPLES)));
    }
}
