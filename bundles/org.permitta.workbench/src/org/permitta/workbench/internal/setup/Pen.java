package org.permitta.workbench.internal.setup;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.permitta.core.setting.Dimension;
import org.permitta.workbench.internal.ui.Theme;

/** The strokes of a technical drawing, in pixels. */
final class Pen {
    static final RGB METAL = new RGB(112, 124, 138);
    static final RGB MATERIAL = new RGB(230, 135, 30);

    private static final int ARROW = 6;
    private static final int GAP = 3;

    private final GC gc;
    private final Rectangle area;
    private final String unit;

    Pen(GC gc, Rectangle area, String unit) {
        this.gc = gc;
        this.area = area;
        this.unit = unit;
        gc.setAntialias(SWT.ON);
        gc.setFont(Theme.sized(-1, SWT.NORMAL));
    }

    int width() {
        return area.width;
    }

    int height() {
        return area.height;
    }

    int lineHeight() {
        return gc.getFontMetrics().getHeight();
    }

    /** A length in the preferred unit. */
    String length(double metres) {
        return Dimension.LENGTH.format(metres, unit);
    }

    /** A filled box between two corners. */
    void box(RGB colour, double left, double top, double right, double bottom) {
        shape(colour, left, top, right, top, right, bottom, left, bottom);
    }

    /** A filled outline through points given as x, y, x, y and so on. */
    void shape(RGB colour, double... points) {
        int[] pixels = Arrays.stream(points).mapToInt(Pen::pixel).toArray();
        gc.setBackground(Theme.tint(colour, 0.45));
        gc.fillPolygon(pixels);
        gc.setForeground(Theme.tint(colour, 1));
        gc.drawPolygon(pixels);
    }

    /** A dashed line in the accent colour. */
    void dashes(double fromX, double fromY, double toX, double toY) {
        gc.setForeground(Theme.accent());
        gc.setLineDash(new int[] {5, 3});
        gc.drawLine(pixel(fromX), pixel(fromY), pixel(toX), pixel(toY));
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    /** An arc of an ellipse about a centre, in the accent colour; angles in degrees. */
    void arc(double x, double y, double radiusX, double radiusY, int from, int extent) {
        gc.setForeground(Theme.accent());
        gc.drawArc(pixel(x - radiusX), pixel(y - radiusY), pixel(2 * radiusX), pixel(2 * radiusY), from, extent);
    }

    /** A horizontal dimension line. */
    void span(double from, double to, double y) {
        int left = pixel(Math.min(from, to));
        int right = pixel(Math.max(from, to));
        int level = pixel(y);
        gc.setForeground(Theme.muted());
        gc.setBackground(Theme.muted());
        gc.drawLine(left, level, right, level);
        gc.drawLine(left, level - GAP - 1, left, level + GAP + 1);
        gc.drawLine(right, level - GAP - 1, right, level + GAP + 1);
        int inwards = right - left > 3 * ARROW ? ARROW : -ARROW;
        gc.fillPolygon(new int[] {left, level, left + inwards, level - GAP, left + inwards, level + GAP});
        gc.fillPolygon(new int[] {right, level, right - inwards, level - GAP, right - inwards, level + GAP});
    }

    /** Text centred under a point, moved sideways as far as it must be to stay between two limits. */
    void text(String text, Color colour, double x, double top, double leftLimit, double rightLimit) {
        int width = gc.textExtent(text).x;
        gc.setForeground(colour);
        gc.drawText(text, pixel(Math.max(leftLimit, Math.min(x - width / 2.0, rightLimit - width))), pixel(top), true);
    }

    /** Text centred under a point, and kept inside the drawing. */
    void text(String text, Color colour, double x, double top) {
        text(text, colour, x, top, 0, width());
    }

    private static int pixel(double value) {
        return (int) Math.round(value);
    }
}
