package org.permitta.plot.scene;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.permitta.core.plot.HeatMap;
import org.permitta.core.plot.Range;

/** The colours of a heat map: Smith and van der Walt's viridis, whose lightness rises evenly. */
final class HeatColours {
    private static final int[] STOPS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private final HeatMap map;
    private final Range values;
    private final Scale scale;

    HeatColours(HeatMap map) {
        this.map = map;
        DoubleSummaryStatistics found = IntStream.range(0, map.columns() * map.rows())
                .mapToDouble(i -> map.value(i % map.columns(), i / map.columns()))
                .filter(Double::isFinite)
                .summaryStatistics();
        values = found.getCount() == 0 ? new Range(0, 1) : new Range(found.getMin(), found.getMax());
        scale = Scale.over(map.range().orElse(values), false);
    }

    /** The colour at a fraction of the scale. */
    static int rgb(double fraction) {
        if (Double.isNaN(fraction)) {
            return Pen.PAPER;
        }
        double place = Math.clamp(fraction, 0, 1) * (STOPS.length - 1);
        int stop = Math.min((int) place, STOPS.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int low = STOPS[stop] >> shift & 0xFF;
            int high = STOPS[stop + 1] >> shift & 0xFF;
            rgb |= (int) Math.round(low + (place - stop) * (high - low)) << shift;
        }
        return rgb;
    }

    /** The index of the centre nearest to a value; −1 beyond the grid. */
    static int cell(int count, IntToDoubleFunction centre, double value) {
        if (count > 1 && (value < centre.applyAsDouble(0) || value > centre.applyAsDouble(count - 1))) {
            return -1;
        }
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (2 * value > centre.applyAsDouble(middle) + centre.applyAsDouble(middle + 1)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Scale scale() {
        return scale;
    }

    /** The lowest and the highest value, which a fixed scale may not reach. */
    Range values() {
        return values;
    }

    /** The colour of each pixel, row by row. */
    int[] raster(Viewport view) {
        int[] columns = IntStream.range(0, view.width())
                .map(x -> cell(map.columns(), map::x, view.xAt(x + 0.5)))
                .toArray();
        int[] pixels = new int[view.width() * view.height()];
        int previous = Integer.MIN_VALUE;
        for (int y = 0; y < view.height(); y++) {
            int row = cell(map.rows(), map::y, view.yAt(y + 0.5));
            int offset = y * columns.length;
            for (int x = 0; x < columns.length; x++) {
                if (row == previous) {
                    pixels[offset + x] = pixels[offset + x - columns.length];
                } else {
                    pixels[offset + x] =
                            row < 0 || columns[x] < 0 ? Pen.PAPER : rgb(scale.fraction(map.value(columns[x], row)));
                }
            }
            previous = row;
        }
        return pixels;
    }
}
