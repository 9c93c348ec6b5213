package org.permitta.plot.nebula.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.nebula.visualization.xygraph.dataprovider.CircularBufferDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.Sample;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.DAxesFactory;
import org.eclipse.nebula.visualization.xygraph.figures.DAxis;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.permitta.plot.scene.LogarithmicAxes;
import org.permitta.plot.scene.Navigator;
import org.permitta.plot.scene.Outline;
import org.permitta.plot.scene.Pen;
import org.permitta.plot.scene.Scale;
import org.permitta.plot.scene.Scene;
import org.permitta.plot.scene.Ticks;
import org.permitta.plot.swtchart.view.ChartArea;
import org.permitta.plot.swtchart.view.SwtPen;

/**
 * XY Graph draws axes, grid and curves. It is painted straight onto a canvas, between the scene's shading and its marks,
 * so that the pointer works as it does with the default renderer.
 */
final class NebulaArea implements ChartArea {
    private final Canvas canvas;
    private final Navigator navigator;
    private final XYGraph graph = new XYGraph(new DAxesFactory());

    NebulaArea(Composite parent, Navigator navigator) {
        this.navigator = navigator;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(SwtPen.colour(Pen.PAPER));
        canvas.setFont(parent.getFont());
        graph.setFont(parent.getFont());
        graph.setShowTitle(false);
        graph.setShowLegend(false);
        graph.setTransparent(true);
        for (Axis axis : graph.getAxisList()) {
            axis.setFont(parent.getFont());
            axis.setTitleFont(parent.getFont());
            axis.setForegroundColor(SwtPen.colour(Pen.INK));
            axis.setMajorGridColor(SwtPen.colour(Pen.GRID));
            axis.setDashGridLine(false);
            axis.setAutoScale(false);
            axis.setMinorTicksVisible(false);
        }
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public Control surface() {
        return canvas;
    }

    @Override
    public Rectangle plotArea() {
        org.eclipse.draw2d.geometry.Rectangle bounds = graph.getPlotArea().getBounds();
        return new Rectangle(bounds.x, bounds.y, bounds.width, bounds.height);
    }

    @Override
    public void arrange(Scene scene) {
        arrange(graph.getPrimaryXAxis(), scene, scene.view().x(), scene.xTicks());
        arrange(graph.getPrimaryYAxis(), scene, scene.view().y(), scene.yTicks());
        List.copyOf(graph.getPlotArea().getTraceList()).forEach(this::remove);
        for (Outline outline : scene.outlines()) {
            outline.lines().forEach(line -> graph.addTrace(trace(scene, outline, line)));
        }
        Rectangle all = canvas.getClientArea();
        graph.setBounds(new org.eclipse.draw2d.geometry.Rectangle(4, 0, all.width - 8, all.height));
        graph.invalidateTree();
        graph.validate();
    }

    private static void arrange(Axis axis, Scene scene, Scale scale, Ticks ticks) {
        axis.setVisible(scene.hasAxes());
        axis.setShowMajorGrid(scene.hasAxes()
                && !scale.logarithmic()
                && scene.plot().heatMap().isEmpty());
        axis.getScaleTickLabels().setVisible(!scale.logarithmic());
        axis.getScaleTickMarks().setVisible(!scale.logarithmic());
        axis.setTitle(ticks.title());
        axis.setLogScale(false);
        axis.setRange(ticks.shown(scale.from()), ticks.shown(scale.to()));
        axis.setLogScale(scale.logarithmic());
        // Otherwise a logarithmic axis grows to whole decades, and no longer fits the scene's shading and cursor.
        ((DAxis) axis).setTicksAtEnds(false);
    }

    private void remove(Trace trace) {
        graph.removeTrace(trace);
        trace.getXAxis().removeTrace(trace);
        trace.getYAxis().removeTrace(trace);
    }

    private Trace trace(Scene scene, Outline outline, double[] line) {
        CircularBufferDataProvider points = new CircularBufferDataProvider(false);
        points.setBufferSize(line.length / 2);
        for (int i = 0; i < line.length; i += 2) {
            points.addSample(new Sample(
                    scene.xTicks().shown(scene.view().xAt(line[i])),
                    scene.yTicks().shown(scene.view().yAt(line[i + 1]))));
        }
        Trace trace =
                new Trace(outline.layer().series().label(), graph.getPrimaryXAxis(), graph.getPrimaryYAxis(), points);
        trace.setTraceColor(SwtPen.colour(outline.layer().rgb()));
        trace.setLineWidth((int) Math.round(outline.layer().stroke().width()));
        trace.setTraceType(
                switch (outline.layer().series().style()) {
                    case DASHED -> Trace.TraceType.DASH_LINE;
                    case DOTTED -> Trace.TraceType.DOT_LINE;
                    case LINE, POINTS ->
                        outline.layer().covered() > 0 ? Trace.TraceType.DASH_LINE : Trace.TraceType.SOLID_LINE;
                });
        return trace;
    }

    private void paint(GC gc) {
        Scene scene = navigator.scene();
        Rectangle area = plotArea();
        SwtPen.with(
                gc,
                canvas.getFont(),
                pen -> LogarithmicAxes.paintTicks(pen, scene, area.x, area.y, canvas.getSize().x));
        inPlotArea(gc, pen -> {
            LogarithmicAxes.paintGrid(pen, scene);
            scene.paintBehind(pen);
        });
        SWTGraphics graphics = new SWTGraphics(gc);
        graph.paint(graphics);
        graphics.dispose();
        inPlotArea(gc, pen -> {
            scene.paintOver(pen);
            navigator.paint(pen);
        });
    }

    private void inPlotArea(GC gc, Consumer<Pen> painter) {
        Rectangle area = plotArea();
        Transform shift = new Transform(gc.getDevice(), 1, 0, 0, 1, area.x, area.y);
        gc.setTransform(null);
        gc.setClipping(area);
        gc.setTransform(shift);
        SwtPen.with(gc, canvas.getFont(), painter);
        gc.setTransform(null);
        gc.setClipping(canvas.getClientArea());
        shift.dispose();
    }
}
