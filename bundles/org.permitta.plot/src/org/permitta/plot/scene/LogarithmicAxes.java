package org.permitta.plot.scene;

import java.util.List;

/** Grid and ticks of a scene's logarithmic axes, for libraries that have none within one decade, as most bands are. */
public final class LogarithmicAxes {
    private static final int TICK = 5;

    private LogarithmicAxes() {}

    /** Paints the grid in the plot area. */
    public static void paintGrid(Pen pen, Scene scene) {
        Viewport view = scene.view();
        for (Ticks.Tick tick : ticks(view.x(), scene.xTicks())) {
            double x = pixel(tick.fraction(), view.width());
            pen.line(Pen.Stroke.thin(Pen.GRID), x, 0, x, view.height());
        }
        for (Ticks.Tick tick : ticks(view.y(), scene.yTicks())) {
            double y = pixel(1 - tick.fraction(), view.height());
            pen.line(Pen.Stroke.thin(Pen.GRID), 0, y, view.width(), y);
        }
    }

    /** Paints ticks and labels around a plot area with this top left corner, on a surface of this width. */
    public static void paintTicks(Pen pen, Scene scene, int left, int top, int surfaceWidth) {
        Viewport view = scene.view();
        int bottom = top + view.height();
        for (Ticks.Tick tick : ticks(view.x(), scene.xTicks())) {
            double x = left + pixel(tick.fraction(), view.width());
            double width = pen.width(tick.label(), false);
            pen.line(Pen.Stroke.thin(Pen.INK), x, bottom, x, bottom + length(tick));
            pen.text(tick.label(), Math.min(x - width / 2, surfaceWidth - width), bottom + TICK + 3, Pen.INK, false);
        }
        for (Ticks.Tick tick : ticks(view.y(), scene.yTicks())) {
            double y = top + pixel(1 - tick.fraction(), view.height());
            pen.line(Pen.Stroke.thin(Pen.INK), left - length(tick), y, left, y);
            pen.text(
                    tick.label(),
                    left - TICK - 3 - pen.width(tick.label(), false),
                    Math.max(0, y - pen.lineHeight() / 2),
                    Pen.INK,
                    false);
        }
    }

    private static List<Ticks.Tick> ticks(Scale scale, Ticks ticks) {
        return scale.logarithmic() ? ticks.all() : List.of();
    }

    private static double pixel(double fraction, int length) {
        return Math.floor(fraction * length) + 0.5;
    }

    private static int length(Ticks.Tick tick) {
        return tick.label().isEmpty() ? 2 : TICK;
    }
}
