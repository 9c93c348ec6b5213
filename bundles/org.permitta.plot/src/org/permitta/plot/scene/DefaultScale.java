package org.permitta.plot.scene;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permitta.core.Statistics;
import org.permitta.core.plot.Limit;
import org.permitta.core.plot.Marker;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;
import org.permitta.core.plot.Stretch;
import org.permitta.core.setting.Dimension;

/**
 * The scale that a plot has until the user zooms. It shows everything, unless that would leave the body of the curves a
 * sliver: then it passes over the spikes, which the scene counts and marks.
 */
final class DefaultScale {
    /** The percentage at either end of a series' values that is not part of its body. */
    private static final double TAIL = 5;

    /** Everything is shown if it spans at most this many bodies. */
    private static final double TOLERATED = 4;

    /** A series with fewer points in view has no spikes, only values. */
    private static final int FEWEST = 20;

    private static final int SAMPLES = 1000;
    private static final double MARGIN = 0.06;

    /** Rounding errors are not magnified: a scale spans at least this share of its values, and this much of a number. */
    private static final double LEAST_SHARE = 2e-4;

    private static final double LEAST_NUMBER = 5e-6;

    /** Decibels this far below the highest are rounding errors about zero. */
    private static final double DYNAMIC_RANGE_DB = 140;

    private static final double SMITH_RADIUS = 1.13;

    private final boolean logarithmic;
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics body = new DoubleSummaryStatistics();

    private DefaultScale(boolean logarithmic) {
        this.logarithmic = logarithmic;
    }

    static Scale horizontal(Plot plot, List<Layer> layers) {
        boolean logarithmic = plot.kind() == Plot.Kind.GRAPH && plot.x().logarithmic();
        if (plot.xRange().isPresent()) {
            return Scale.over(plot.xRange().get(), logarithmic);
        }
        if (plot.kind() == Plot.Kind.SMITH) {
            return new Scale(-SMITH_RADIUS, SMITH_RADIUS, false);
        }
        DefaultScale scale = new DefaultScale(logarithmic);
        plot.markers().stream().mapToDouble(Marker::x).forEach(scale::require);
        if (plot.kind() == Plot.Kind.PLANE) {
            layers.forEach(layer -> scale.add(0, layer.series().size(), layer.series()::x, i -> 0, i -> false));
            return scale.padded(plot.x().dimension(), true);
        }
        plot.heatMap()
                .ifPresent(map ->
                        IntStream.range(0, map.columns()).mapToDouble(map::x).forEach(scale::require));
        for (Layer layer : layers) {
            IntStream.range(0, layer.series().size())
                    .mapToDouble(layer.series()::x)
                    .forEach(scale::require);
        }
        plot.stretches().stream()
                .filter(stretch -> stretch.binding().isPresent())
                .flatMapToDouble(stretch ->
                        DoubleStream.of(stretch.range().from(), stretch.range().to()))
                .forEach(scale::require);
        boolean dots = plot.heatMap().isEmpty()
                && layers.stream().allMatch(layer -> layer.series().style() == Series.Style.POINTS);
        return dots ? scale.exact().part(-0.03, 1.03) : scale.exact();
    }

    static Scale vertical(Plot plot, List<Layer> layers, Scale x) {
        boolean graph = plot.kind() == Plot.Kind.GRAPH;
        boolean logarithmic = graph && plot.y().logarithmic();
        if (plot.yRange().isPresent()) {
            return Scale.over(plot.yRange().get(), logarithmic);
        }
        if (plot.kind() == Plot.Kind.SMITH) {
            return new Scale(-SMITH_RADIUS, SMITH_RADIUS, false);
        }
        DefaultScale scale = new DefaultScale(logarithmic);
        if (plot.heatMap().isPresent()) {
            IntStream.range(0, plot.heatMap().get().rows())
                    .mapToDouble(plot.heatMap().get()::y)
                    .forEach(scale::require);
            return scale.exact();
        }
        Stretches doubted = new Stretches(plot.stretches().stream()
                .filter(stretch -> stretch.shade() == Stretch.Shade.WARNING)
                .map(Stretch::range)
                .toList());
        for (Layer layer : layers) {
            Series series = layer.series();
            int start = layer.start(x.from());
            int end = layer.end(x.to());
            int reach = end - start < 2 ? 1 : 0;
            scale.add(
                    Math.max(0, start - reach),
                    Math.min(series.size(), end + reach),
                    series::y,
                    series::halfWidth,
                    i -> doubted.contains(series.x(i)));
        }
        plot.limits().stream()
                .filter(Limit::isHorizontal)
                .mapToDouble(Limit::value)
                .forEach(scale::require);
        plot.markers().stream()
                .filter(marker -> x.range().contains(marker.x()))
                .mapToDouble(Marker::y)
                .forEach(scale::require);
        // In decibels, and against anything but frequency, a narrow peak is what the plot is for.
        boolean spiky = !graph
                || plot.x().dimension() == Dimension.FREQUENCY && plot.y().dimension() != Dimension.LEVEL;
        return scale.padded(plot.y().dimension(), spiky);
    }

    private void require(double value) {
        include(all, value);
        include(body, value);
    }

    private void include(DoubleSummaryStatistics extent, double value) {
        if (admits(value)) {
            extent.accept(value);
        }
    }

    private boolean admits(double value) {
        return Math.abs(value) < 1e100 && (!logarithmic || value > 1e-100);
    }

    private void add(int start, int end, IntToDoubleFunction value, IntToDoubleFunction band, IntPredicate doubted) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = start; i < end; i++) {
            double y = value.applyAsDouble(i);
            if ((y < lowest || y > highest) && admits(y)) {
                lowest = Math.min(lowest, y);
                highest = Math.max(highest, y);
            }
        }
        int count = Math.min(end - start, SAMPLES);
        int[] sampled = IntStream.range(0, count)
                .map(n -> start + (int) ((long) n * (end - start) / count))
                .filter(i -> admits(value.applyAsDouble(i)))
                .toArray();
        int[] trusted = Arrays.stream(sampled).filter(doubted.negate()).toArray();
        int[] points = trusted.length >= Math.max(FEWEST, sampled.length / 2) ? trusted : sampled;
        double usualBand = Statistics.median(points.length, n -> band.applyAsDouble(points[n]));
        double reach = Double.isNaN(usualBand) || logarithmic ? 0 : usualBand;
        include(all, lowest - reach);
        include(all, highest + reach);
        boolean few = points.length < FEWEST;
        IntToDoubleFunction sample = n -> value.applyAsDouble(points[n]);
        include(body, (few ? lowest : Statistics.percentile(points.length, sample, TAIL)) - reach);
        include(body, (few ? highest : Statistics.percentile(points.length, sample, 100 - TAIL)) + reach);
    }

    private Scale exact() {
        return Scale.over(all.getCount() == 0 ? new Range(0, 1) : new Range(all.getMin(), all.getMax()), logarithmic);
    }

    private Scale padded(Dimension dimension, boolean spiky) {
        if (all.getCount() == 0 || body.getCount() == 0) {
            return exact();
        }
        double low = straighten(all.getMin());
        double high = straighten(all.getMax());
        double bodyLow = straighten(body.getMin());
        double bodyHigh = straighten(body.getMax());
        double least = logarithmic
                ? LEAST_SHARE
                : Math.max(
                        LEAST_SHARE * Math.max(Math.abs(bodyLow), Math.abs(bodyHigh)),
                        dimension == Dimension.NUMBER ? LEAST_NUMBER : 0);
        double span = Math.max(bodyHigh - bodyLow, least);
        if (spiky && span > 0 && high - low > TOLERATED * span) {
            low = Math.max(low, bodyLow - span);
            high = Math.min(high, bodyHigh + span);
        }
        if (dimension == Dimension.LEVEL) {
            low = Math.max(low, high - DYNAMIC_RANGE_DB);
        }
        double margin = Math.max(MARGIN * (high - low), (least - (high - low)) / 2);
        return Scale.over(new Range(bend(low - margin), bend(high + margin)), logarithmic);
    }

    private double straighten(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private double bend(double value) {
        return logarithmic ? Math.exp(value) : value;
    }
}
