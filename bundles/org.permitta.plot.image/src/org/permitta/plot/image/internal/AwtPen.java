package org.permitta.plot.image.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import org.permitta.plot.scene.Pen;

/** A pen on Java 2D. */
record AwtPen(Graphics2D graphics, Fonts fonts) implements Pen {
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final double LINE_HEIGHT = 15;
    private static final double BASELINE = 11.7;

    static BasicStroke stroke(Stroke stroke) {
        float[] dashes = stroke.dashes();
        return new BasicStroke(
                (float) stroke.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0);
    }

    @Override
    public void line(Stroke stroke, double... points) {
        graphics.setColor(new Color(stroke.rgb()));
        graphics.setStroke(stroke(stroke));
        graphics.draw(path(points));
    }

    @Override
    public void fill(int rgb, double opacity, double... points) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | rgb, true));
        graphics.fill(path(points));
    }

    @Override
    public void dot(int rgb, double x, double y, double radius) {
        graphics.setColor(new Color(rgb));
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(String text, double x, double y, int rgb, boolean bold) {
        graphics.setColor(new Color(rgb));
        graphics.setFont(fonts.forText(text, bold));
        graphics.drawString(text, (float) x, (float) (y + BASELINE));
    }

    @Override
    public void image(int[] rgb, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, rgb, 0, width);
        graphics.drawImage(image, 0, 0, null);
    }

    @Override
    public double width(String text, boolean bold) {
        return fonts.forText(text, bold).getStringBounds(text, METRICS).getWidth();
    }

    @Override
    public double lineHeight() {
        return LINE_HEIGHT;
    }

    private static Path2D path(double[] points) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.length / 2);
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
