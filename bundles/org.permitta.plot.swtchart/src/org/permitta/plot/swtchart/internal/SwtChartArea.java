package org.permitta.plot.swtchart.internal;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.permitta.plot.scene.LogarithmicAxes;
import org.permitta.plot.scene.Navigator;
import org.permitta.plot.scene.Pen;
import org.permitta.plot.scene.Scale;
import org.permitta.plot.scene.Scene;
import org.permitta.plot.scene.Ticks;
import org.permitta.plot.swtchart.view.ChartArea;
import org.permitta.plot.swtchart.view.SwtPen;

/**
 * SWTChart lays out and draws axes and grid. The curves are painted in its plot area rather than given to it as series,
 * which cannot have gaps and are rounded to whole pixels. The ticks of a logarithmic axis are the scene's too: within
 * one decade SWTChart may have none.
 */
final class SwtChartArea implements ChartArea {
    /** Vertical labels are padded to this many digits, so that stacked plots line up and stay still while panned. */
    private static final int LABEL_DIGITS = 5;

    private static final String FIGURE_SPACE = "\u2007";
    private static final String POINT_SPACE = "\u2008";

    private final Chart chart;
    private final Navigator navigator;
    private final Font font;

    SwtChartArea(Composite parent, Navigator navigator) {
        this.navigator = navigator;
        font = parent.getFont();
        chart = new Chart(parent, SWT.NONE);
        chart.suspendUpdate(true);
        chart.setBackground(SwtPen.colour(Pen.PAPER));
        chart.getPlotArea().setBackground(SwtPen.colour(Pen.PAPER));
        makeHeadroom();
        chart.getLegend().setVisible(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(font);
            axis.getTitle().setForeground(SwtPen.colour(Pen.INK));
            axis.getTick().setFont(font);
            axis.getGrid().setForeground(SwtPen.colour(Pen.GRID));
            axis.setDrawAxisLine(false);
        }
        chart.suspendUpdate(false);
        chart.getPlotArea().addCustomPaintListener(new Painter(this::paintArea));
        chart.addPaintListener(event -> SwtPen.with(event.gc, font, this::paintLogarithmicTicks));
    }

    /** SWTChart's fixed margin cuts a label at the very top of the axis; a blank title of the least size widens it. */
    private void makeHeadroom() {
        Font least = new Font(chart.getDisplay(), font.getFontData()[0].getName(), 1, SWT.NORMAL);
        chart.addListener(SWT.Dispose, event -> least.dispose());
        chart.getTitle().setText(" ");
        chart.getTitle().setFont(least);
    }

    @Override
    public Control control() {
        return chart;
    }

    @Override
    public Control surface() {
        return chart.getPlotArea().getControl();
    }

    @Override
    public Rectangle plotArea() {
        return new Rectangle(0, 0, surface().getSize().x, surface().getSize().y);
    }

    @Override
    public void arrange(Scene scene) {
        chart.suspendUpdate(true);
        arrange(
                chart.getAxisSet().getXAxis(0),
                scene,
                scene.view().x(),
                scene.xTicks(),
                scene.view().width());
        arrange(
                chart.getAxisSet().getYAxis(0),
                scene,
                scene.view().y(),
                scene.yTicks(),
                scene.view().height());
        chart.suspendUpdate(false);
    }

    private static void arrange(IAxis axis, Scene scene, Scale scale, Ticks ticks, int length) {
        boolean vertical = axis.getDirection() == IAxis.Direction.Y;
        boolean own = scene.hasAxes() && !scale.logarithmic();
        axis.getTitle().setText(ticks.title().isEmpty() ? " " : ticks.title());
        axis.getTitle().setVisible(scene.hasAxes());
        axis.getGrid().setStyle(own ? LineStyle.SOLID : LineStyle.NONE);
        IAxisTick tick = axis.getTick();
        tick.setVisible(scene.hasAxes());
        tick.setForeground(SwtPen.colour(own ? Pen.INK : Pen.PAPER));
        if (own) {
            axis.setRange(new Range(ticks.shown(scale.from()), ticks.shown(scale.to())));
            tick.setTickMarkStepHint((int) Math.max(IAxisTick.MIN_GRID_STEP_HINT, ticks.stepFraction() * length));
            tick.setFormat(new TickFormat(value -> vertical ? padded(ticks.label(value)) : ticks.label(value)));
        } else {
            // Labels in the colour of the paper keep the room for the scene's.
            String longest =
                    ticks.all().stream().map(Ticks.Tick::label).reduce("", (a, b) -> a.length() > b.length() ? a : b);
            axis.setRange(new Range(0, 1));
            tick.setFormat(new TickFormat(value -> vertical ? padded(longest) : FIGURE_SPACE.repeat(3)));
        }
    }

    private static String padded(String label) {
        boolean point = label.contains(".");
        return FIGURE_SPACE.repeat(Math.max(0, LABEL_DIGITS - label.length() + (point ? 1 : 0)))
                + (point ? "" : POINT_SPACE)
                + label;
    }

    private void paintArea(Pen pen) {
        Scene scene = navigator.scene();
        LogarithmicAxes.paintGrid(pen, scene);
        scene.paintBehind(pen);
        scene.paintLines(pen);
        scene.paintOver(pen);
        navigator.paint(pen);
    }

    private void paintLogarithmicTicks(Pen pen) {
        Rectangle area = surface().getBounds();
        LogarithmicAxes.paintTicks(pen, navigator.scene(), area.x, area.y, chart.getSize().x);
    }

    /** Paints over SWTChart's grid. */
    private final class Painter implements ICustomPaintListener {
        private final Consumer<Pen> painting;

        Painter(Consumer<Pen> painting) {
            this.painting = painting;
        }

        @Override
        public boolean drawBehindSeries() {
            return false;
        }

        @Override
        public void paintControl(@Nullable PaintEvent event) {
            if (event != null) {
                SwtPen.with(event.gc, font, painting);
            }
        }
    }
}
