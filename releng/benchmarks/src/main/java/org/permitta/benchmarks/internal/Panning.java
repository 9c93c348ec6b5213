package org.permitta.benchmarks.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.PlotView;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;
import org.permitta.plot.swtchart.internal.SwtChartRenderer;

/** From a change of range to the painted frame, for three noisy curves with bands. */
@State(Scope.Thread)
public class Panning {
    private static final int POSITIONS = 100;

    @Param("1601")
    public int points;

    private final Display display = Display.getDefault();
    private PlotView<Composite> view;
    private boolean painted;
    private int frame;

    @Setup
    public void open() {
        SplittableRandom random = new SplittableRandom(1);
        List<Series> curves = Stream.of("nrw", "nist", "astm")
                .map(key -> Series.of(
                                key,
                                key,
                                Series.Style.LINE,
                                points,
                                i -> 1e9 + 17e9 * i / points,
                                i -> 2.5
                                        + 0.02 * Math.sin(20.0 * i / points + key.hashCode())
                                        + 0.002 * random.nextGaussian())
                        .withBand(i -> 0.004))
                .toList();
        Shell shell = new Shell(display, SWT.NO_TRIM);
        shell.setLayout(new FillLayout());
        shell.setSize(1000, 400);
        view = new SwtChartRenderer()
                .create(Composite.class, shell, Plot.of("", Axis.FREQUENCY, Axis.of("ε′"), curves));
        Chart chart = (Chart) view.widget().getChildren()[0];
        chart.getPlotArea().getControl().addListener(SWT.Paint, event -> painted = true);
        shell.open();
    }

    @Benchmark
    public void pan() {
        double shift = 5e6 * (frame++ % POSITIONS);
        painted = false;
        view.setXRange(new Range(1e9 + shift, 17e9 + shift));
        while (!painted) {
            if (!display.readAndDispatch() && !painted) {
                display.sleep();
            }
        }
    }

    @TearDown
    public void close() {
        display.dispose();
    }
}
