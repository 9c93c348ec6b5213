package org.permitta.plot.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.permitta.core.plot.Series;

/**
 * One series in pixels, with no more points than the pixels can show. Of the points in one pixel column the lowest and
 * the highest are kept, so that no spike is lost however long the sweep.
 */
public final class Outline {
    /** A trace in a plane with more points than this is not drawn again where it has already been. */
    private static final int DENSE = 4000;

    private final Layer layer;
    private final Series series;
    private final Viewport view;
    private final List<double[]> lines = new ArrayList<>();
    private final List<double[]> dots = new ArrayList<>();
    private final List<double[]> bands = new ArrayList<>();
    private final BitSet above = new BitSet();
    private final BitSet below = new BitSet();
    private int offScale;
    private int notPositive;

    Outline(Layer layer, Viewport view) {
        this.layer = layer;
        this.series = layer.series();
        this.view = view;
        int start = layer.start(view.x().from());
        int end = layer.end(view.x().to());
        count(start, end);
        // A neighbour on either side carries the line to the edge.
        int first = Math.max(0, start - 1);
        int last = Math.min(series.size(), end + 1);
        if (series.style() == Series.Style.POINTS) {
            scatter(start, end);
        } else {
            for (double[] run : layer.ordered() ? byColumn(first, last) : byPixel()) {
                (run.length == 2 ? dots : lines).add(run);
            }
        }
        if (series.hasBand() && layer.ordered()) {
            band(first, last);
        }
    }

    /** The series and its colour. */
    public Layer layer() {
        return layer;
    }

    /** The unbroken pieces of its line. */
    public List<double[]> lines() {
        return lines;
    }

    /** The points that no line joins. */
    List<double[]> dots() {
        return dots;
    }

    /** The polygons of its band. */
    List<double[]> bands() {
        return bands;
    }

    /** The pixel columns with a point above the scale. */
    BitSet above() {
        return above;
    }

    /** The pixel columns with a point below the scale. */
    BitSet below() {
        return below;
    }

    int offScale() {
        return offScale;
    }

    /** The number of points that a logarithmic axis cannot show. */
    int notPositive() {
        return notPositive;
    }

    private void count(int start, int end) {
        double top = view.y().to();
        double bottom = view.y().from();
        for (int i = start; i < end; i++) {
            double y = series.y(i);
            if (view.y().logarithmic() && y <= 0) {
                notPositive++;
            } else if (!layer.ordered()
                    && !Double.isNaN(y)
                    && (series.x(i) < view.x().from() || series.x(i) > view.x().to())) {
                offScale++;
            } else if ((y > top || y < bottom) && !Double.isNaN(series.x(i))) {
                offScale++;
                (y > top ? above : below).set(Math.max(0, (int) view.column(series.x(i))));
            }
        }
        if (view.x().logarithmic() && layer.ordered()) {
            notPositive += layer.end(0);
        }
    }

    /** The point after the last one that shares a pixel column with this one. */
    private int columnEnd(int point, int last) {
        double edge = view.xAt(Math.floor(view.column(series.x(point))) + 1);
        return Math.clamp(layer.start(edge), point + 1, last);
    }

    private List<double[]> byColumn(int first, int last) {
        Polyline line = new Polyline(view.width(), view.height());
        int previous = -1;
        int start = first;
        while (start < last) {
            int end = columnEnd(start, last);
            int opening = -1;
            int closing = -1;
            int lowest = -1;
            int highest = -1;
            for (int i = start; i < end; i++) {
                double y = series.y(i);
                if (view.y().admits(y)) {
                    opening = opening < 0 ? i : opening;
                    closing = i;
                    lowest = lowest < 0 || y < series.y(lowest) ? i : lowest;
                    highest = highest < 0 || y > series.y(highest) ? i : highest;
                }
            }
            if (opening >= 0) {
                boolean adjoins = previous >= 0 && view.column(series.x(opening)) - view.column(series.x(previous)) < 1;
                if (opening != previous + 1 && !adjoins) {
                    line.gap();
                }
                boolean leaps = end == last || view.column(series.x(end)) - view.column(series.x(closing)) >= 1;
                int[] kept = {
                    adjoins ? -1 : opening, Math.min(lowest, highest), Math.max(lowest, highest), leaps ? closing : -1
                };
                for (int point : kept) {
                    if (point > previous) {
                        line.to(view.column(series.x(point)), view.row(series.y(point)));
                        previous = point;
                    }
                }
                previous = closing;
            }
            start = end;
        }
        return line.runs();
    }

    private List<double[]> byPixel() {
        Polyline line = new Polyline(view.width(), view.height());
        BitSet visited = new BitSet();
        double[] drawn = {Double.NaN, Double.NaN};
        double[] before = drawn;
        for (int i = 0; i < series.size(); i++) {
            double[] here = {view.column(series.x(i)), view.row(series.y(i))};
            boolean known = series.size() > DENSE && !isNew(visited, here) && view.holds(here[0], here[1]);
            if (!known) {
                if (before != drawn && Math.abs(here[0] - drawn[0]) + Math.abs(here[1] - drawn[1]) > 4) {
                    line.gap();
                    line.to(before[0], before[1]);
                }
                line.to(here[0], here[1]);
                drawn = here;
            }
            before = here;
        }
        return line.runs();
    }

    private void scatter(int start, int end) {
        BitSet visited = new BitSet();
        for (int i = start; i < end; i++) {
            double[] here = {view.column(series.x(i)), view.row(series.y(i))};
            if (isNew(visited, here)) {
                dots.add(here);
            }
        }
    }

    /** Marks the square of two by two pixels that holds a point; false if it was marked already, or is out of view. */
    private boolean isNew(BitSet visited, double[] point) {
        if (!view.holds(point[0], point[1])) {
            return false;
        }
        int cell = (int) point[1] / 2 * (view.width() / 2 + 1) + (int) point[0] / 2;
        boolean fresh = !visited.get(cell);
        visited.set(cell);
        return fresh;
    }

    private void band(int first, int last) {
        List<double[]> slices = new ArrayList<>();
        int start = first;
        while (start < last) {
            int end = columnEnd(start, last);
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                double y = series.y(i);
                double reach = series.halfWidth(i);
                low = y - reach < low ? y - reach : low;
                high = y + reach > high ? y + reach : high;
            }
            double column = view.column(series.x(start));
            if (low <= high && Double.isFinite(column)) {
                slices.add(new double[] {column, nearRow(high), nearRow(low)});
            } else {
                closeBand(slices);
            }
            start = end;
        }
        closeBand(slices);
    }

    private double nearRow(double value) {
        double row = view.row(value);
        return Math.clamp(
                Double.isNaN(row) ? Double.POSITIVE_INFINITY : row, -3.0 * view.height(), 4.0 * view.height());
    }

    /** Turns slices of column, top and bottom into a polygon. A lone slice becomes a bar. */
    private void closeBand(List<double[]> slices) {
        if (slices.size() == 1) {
            double[] lone = slices.removeFirst();
            slices.add(new double[] {lone[0] - 3, lone[1], lone[2]});
            slices.add(new double[] {lone[0] + 3, lone[1], lone[2]});
        }
        int count = slices.size();
        if (count > 0 && slices.getLast()[0] > 0 && slices.getFirst()[0] < view.width()) {
            trim(slices.get(0), slices.get(1));
            trim(slices.get(count - 1), slices.get(count - 2));
            double[] polygon = new double[4 * count];
            for (int n = 0; n < count; n++) {
                double[] slice = slices.get(n);
                polygon[2 * n] = slice[0];
                polygon[2 * n + 1] = slice[1];
                polygon[4 * count - 2 * n - 2] = slice[0];
                polygon[4 * count - 2 * n - 1] = slice[2];
            }
            bands.add(polygon);
        }
        slices.clear();
    }

    /** Moves an end slice that lies out of view towards its neighbour, as far as the edge. */
    private void trim(double[] outer, double[] inner) {
        double excess = Math.clamp(outer[0], 0, view.width()) - outer[0];
        double share = excess == 0 ? 0 : excess / (inner[0] - outer[0]);
        for (int k = 0; k < outer.length; k++) {
            outer[k] += share * (inner[k] - outer[k]);
        }
    }
}
