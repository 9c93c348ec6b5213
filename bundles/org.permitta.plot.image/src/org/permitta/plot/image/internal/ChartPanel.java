package org.permitta.plot.image.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.permitta.plot.scene.Outline;
import org.permitta.plot.scene.Pen;
import org.permitta.plot.scene.Scene;
import org.permitta.plot.scene.Ticks;

/** Has JFreeChart draw one scene: axes, grid and lines. Its coordinates are the scene's pixels. */
final class ChartPanel {
    /** The room under the plot area for ticks and title. */
    static final int BOTTOM = 42;

    private static final int TITLE_ROOM = 30;

    static {
        // Its workaround for rotated text would turn a vertical axis' title into outlines in SVG.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private ChartPanel() {}

    /** The room that the vertical axis needs beside the plot area. */
    static int left(Pen pen, Scene scene) {
        return TITLE_ROOM
                + (int) scene.yTicks().all().stream()
                        .mapToDouble(tick -> pen.width(tick.label(), false))
                        .max()
                        .orElse(0);
    }

    /** Draws the scene with its plot area at this corner. */
    static void draw(AwtPen pen, Scene scene, int x, int y) {
        int width = scene.view().width();
        int height = scene.view().height();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        XYPlot plot = new XYPlot(
                dataset(scene, lines),
                new TickedAxis(scene.xTicks(), width, pen),
                new TickedAxis(scene.yTicks(), height, pen),
                lines);
        lines.addAnnotation(new Painting(pen.fonts(), scene::paintBehind), Layer.BACKGROUND);
        lines.addAnnotation(new Painting(pen.fonts(), scene::paintOver), Layer.FOREGROUND);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.getDomainAxis().setVisible(scene.hasAxes());
        plot.getRangeAxis().setVisible(scene.hasAxes());
        plot.setDomainGridlinesVisible(scene.hasAxes());
        plot.setRangeGridlinesVisible(scene.hasAxes());
        plot.setDomainGridlinePaint(new Color(Pen.GRID));
        plot.setRangeGridlinePaint(new Color(Pen.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(0.8f));
        plot.setRangeGridlineStroke(new BasicStroke(0.8f));
        // With no room of their own, the axes are drawn around the area given.
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.draw(pen.graphics(), new Rectangle(x, y, width, height), null, null, null);
    }

    private static DefaultXYDataset dataset(Scene scene, XYLineAndShapeRenderer lines) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        for (Outline outline : scene.outlines()) {
            int size =
                    outline.lines().stream().mapToInt(run -> run.length / 2 + 1).sum();
            double[][] points = new double[2][size];
            int next = 0;
            for (double[] run : outline.lines()) {
                for (int i = 0; i <= run.length; i += 2) {
                    points[0][next] = i < run.length ? run[i] : Double.NaN;
                    points[1][next++] = i < run.length ? scene.view().height() - run[i + 1] : Double.NaN;
                }
            }
            int index = dataset.getSeriesCount();
            dataset.addSeries(index, points);
            lines.setSeriesPaint(index, new Color(outline.layer().rgb()));
            lines.setSeriesStroke(index, AwtPen.stroke(outline.layer().stroke()));
        }
        return dataset;
    }

    /** An axis with the scene's ticks. */
    @NonNullByDefault(false)
    private static final class TickedAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;

        private final transient Ticks ticks;

        TickedAxis(Ticks ticks, int length, AwtPen pen) {
            super(pen.fitted(ticks.title(), length + BOTTOM, false));
            this.ticks = ticks;
            setRange(0, length);
            setLabelFont(pen.fonts().forText(ticks.title(), false));
            setLabelPaint(new Color(Pen.INK));
            setTickLabelFont(pen.fonts().plain().deriveFont(11f));
            setTickLabelPaint(new Color(Pen.INK));
            setTickMarkPaint(new Color(Pen.GREY));
            setTickMarkOutsideLength(3);
            setTickLabelInsets(new RectangleInsets(4, 4, 2, 5));
            setAxisLineVisible(false);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            return ticks.all().stream()
                    .map(tick -> new NumberTick(
                            Math.clamp(tick.fraction(), 0, 1) * getUpperBound(), tick.label(), anchor, anchor, 0))
                    .toList();
        }
    }

    /** Lets the scene paint in the plot area. */
    @NonNullByDefault(false)
    private static final class Painting extends AbstractXYAnnotation {
        private static final long serialVersionUID = 1L;

        private final transient Fonts fonts;
        private final transient Consumer<Pen> painter;

        Painting(Fonts fonts, Consumer<Pen> painter) {
            this.fonts = fonts;
            this.painter = painter;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis x,
                ValueAxis y,
                int index,
                PlotRenderingInfo info) {
            Graphics2D inside = (Graphics2D) graphics.create();
            inside.translate(area.getX(), area.getY());
            painter.accept(new AwtPen(inside, fonts));
            inside.dispose();
        }
    }
}
