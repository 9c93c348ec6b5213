package org.permitta.plot.swtchart.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Statistics;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.PlotView;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;

/** Reports the time from a change of range to the painted frame, for three banded curves. It sets no limit on it. */
@EnabledIfSystemProperty(named = "permitta.benchmark", matches = "true")
class PanningBenchmarkTest {
    private static final int FRAMES = 100;

    @ParameterizedTest
    @ValueSource(ints = {1601, 100_001})
    void pan(int points) {
        SplittableRandom random = new SplittableRandom(1);
        List<Series> series = Stream.of("nrw", "nist", "astm")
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
        try (Stage stage = new Stage(1000, 400)) {
            PlotView<Composite> view = stage.add(Plot.of("", Axis.FREQUENCY, Axis.of("ε′"), series));
            boolean[] painted = {false};
            Stage.chart(view).getPlotArea().getControl().addListener(SWT.Paint, event -> painted[0] = true);
            double[] milliseconds = new double[FRAMES];
            for (int frame = 0; frame < FRAMES; frame++) {
                long start = System.nanoTime();
                painted[0] = false;
                view.setXRange(new Range(1e9 + frame * 5e6, 17e9 + frame * 5e6));
                while (!painted[0]) {
                    if (!Display.getCurrent().readAndDispatch() && !painted[0]) {
                        Display.getCurrent().sleep();
                    }
                }
                milliseconds[frame] = (System.nanoTime() - start) / 1e6;
            }
            assertEquals(1e9 + (FRAMES - 1) * 5e6, view.xRange().from());
            System.out.printf(
                    Locale.ROOT,
                    "%d points: median %.1f ms a frame, 95 %% within %.1f ms%n",
                    points,
                    Statistics.median(FRAMES, i -> milliseconds[i]),
                    Statistics.percentile(FRAMES, i -> milliseconds[i], 95));
        }
    }
}
