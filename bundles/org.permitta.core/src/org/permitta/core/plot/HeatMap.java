package org.permitta.core.plot;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Values on a grid, drawn as colours with a colour scale; NaN leaves a cell blank. Immutable. */
public final class HeatMap {
    /** The value of each cell. */
    @FunctionalInterface
    public interface Cells {
        /** The value at one abscissa and one ordinate, by their indices. */
        double value(int column, int row);
    }

    private final Axis scale;
    private final double[] xs;
    private final double[] ys;
    private final double[] values;
    private final Optional<Range> range;
    private final OptionalDouble contour;

    private HeatMap(
            Axis scale, double[] xs, double[] ys, double[] values, Optional<Range> range, OptionalDouble contour) {
        this.scale = scale;
        this.xs = xs;
        this.ys = ys;
        this.values = values;
        this.range = range;
        this.contour = contour;
    }

    /**
     * A map whose cells are centred on increasing abscissae and ordinates, at any spacing.
     *
     * @param scale what the colours stand for; the scale is linear
     */
    public static HeatMap of(
            Axis scale, int columns, IntToDoubleFunction x, int rows, IntToDoubleFunction y, Cells cells) {
        double[] values = IntStream.range(0, Math.multiplyExact(columns, rows))
                .mapToDouble(i -> cells.value(i % columns, i / columns))
                .toArray();
        return new HeatMap(
                scale, centres(columns, x), centres(rows, y), values, Optional.empty(), OptionalDouble.empty());
    }

    /** This map with a fixed colour scale; values beyond it take the colour of its end. */
    public HeatMap withRange(double from, double to) {
        return new HeatMap(scale, xs, ys, values, Optional.of(new Range(from, to)), contour);
    }

    /** This map with a line where the values cross a level. */
    public HeatMap withContour(double level) {
        return new HeatMap(scale, xs, ys, values, range, OptionalDouble.of(level));
    }

    /** The level at which a line is drawn, if any. */
    public OptionalDouble contour() {
        return contour;
    }

    /** What the colours stand for. */
    public Axis scale() {
        return scale;
    }

    /** The range of the colour scale, if it is fixed. */
    public Optional<Range> range() {
        return range;
    }

    /** The number of abscissae. */
    public int columns() {
        return xs.length;
    }

    /** The number of ordinates. */
    public int rows() {
        return ys.length;
    }

    /** The abscissa of a column. */
    public double x(int column) {
        return xs[column];
    }

    /** The ordinate of a row. */
    public double y(int row) {
        return ys[row];
    }

    /** The value of a cell. */
    public double value(int column, int row) {
        return values[row * xs.length + column];
    }

    private static double[] centres(int count, IntToDoubleFunction centre) {
        double[] centres = IntStream.range(0, count).mapToDouble(centre).toArray();
        if (count == 0
                || !IntStream.range(0, count)
                        .allMatch(i -> Double.isFinite(centres[i]) && (i == 0 || centres[i] > centres[i - 1]))) {
            throw new IllegalArgumentException("A heat map needs at least one finite, increasing value on each axis");
        }
        return centres;
    }
}
