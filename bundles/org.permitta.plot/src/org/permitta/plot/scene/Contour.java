package org.permitta.plot.scene;

import org.permitta.core.plot.HeatMap;
import org.permitta.core.plot.Series;

/** The line where a heat map crosses a level, by marching squares. */
final class Contour {
    static final Pen.Stroke STROKE = new Pen.Stroke(Pen.INK, 1.2, Series.Style.LINE);

    /** The corners of a square in turn, the first again at the end. */
    private static final int[] RIGHT = {0, 1, 1, 0, 0};

    private static final int[] UP = {0, 0, 1, 1, 0};

    private Contour() {}

    static void paint(Pen pen, Viewport view, HeatMap map, double level) {
        Polyline line = new Polyline(view.width(), view.height());
        for (int row = 0; row + 1 < map.rows(); row++) {
            for (int column = 0; column + 1 < map.columns(); column++) {
                int crossings = 0;
                for (int side = 0; side < 4; side++) {
                    double from = map.value(column + RIGHT[side], row + UP[side]) - level;
                    double to = map.value(column + RIGHT[side + 1], row + UP[side + 1]) - level;
                    if (from < 0 && to >= 0 || from >= 0 && to < 0) {
                        double share = from / (from - to);
                        if (crossings++ % 2 == 0) {
                            line.gap();
                        }
                        line.to(
                                view.column((1 - share) * map.x(column + RIGHT[side])
                                        + share * map.x(column + RIGHT[side + 1])),
                                view.row((1 - share) * map.y(row + UP[side]) + share * map.y(row + UP[side + 1])));
                    }
                }
            }
        }
        line.runs().stream().filter(run -> run.length > 2).forEach(run -> pen.line(STROKE, run));
    }
}
