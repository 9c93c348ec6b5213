package org.permitta.plot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Limit;
import org.permitta.core.plot.Marker;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Dimension;
import org.permitta.plot.scene.Outline;
import org.permitta.plot.scene.Scene;
import org.permitta.plot.scene.Ticks;
import org.permitta.plot.scene.Viewport;

class SceneTest {
    private static Scene scene(Plot plot) {
        return Scene.of(plot, 1000, 400);
    }

    private static List<String> labels(Ticks ticks) {
        return ticks.all().stream()
                .map(Ticks.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    @Test
    void spikesAreLeftOffTheScaleAndCounted() {
        Scene scene = scene(Samples.plot(Samples.curve(101, f -> f == 4 ? 900 : f == 8 ? -70 : 2 + f / 100)));
        assertTrue(scene.view().y().range().contains(2.01)
                && scene.view().y().range().contains(2.11));
        assertTrue(scene.view().y().range().span() < 0.4);
        assertEquals("2 points off scale", scene.remark());
    }

    @Test
    void aRelaxationAndAResonanceAreShownWhole() {
        assertEquals(
                "",
                scene(Samples.plot(Samples.curve(401, f -> 5 + 73 / (1 + f * f))))
                        .remark());
        assertEquals(
                "",
                scene(Samples.plot(Samples.curve(401, f -> 1 / (1 + Math.pow((f - 6) / 0.3, 2)))))
                        .remark());
    }

    @Test
    void aNarrowDipInDecibelsIsNoSpike() {
        Series dip = Samples.curve(101, f -> f == 4 ? -45 : -1 - f / 100);
        assertTrue(scene(Plot.of("", Axis.FREQUENCY, Axis.of("S11", Dimension.LEVEL), List.of(dip)))
                        .view()
                        .y()
                        .from()
                < -45);
    }

    @Test
    void limitsAndMarkersAreOnTheScale() {
        Range range = scene(Samples.plot(Samples.curve(101, f -> 1))
                        .and(Limit.horizontal(3, ""))
                        .and(new Marker(2e9, -4, "")))
                .view()
                .y()
                .range();
        assertTrue(range.contains(3) && range.contains(-4));
    }

    @Test
    void roundingErrorsAreNotMagnified() {
        Scene scene = scene(Samples.plot(Samples.curve(101, f -> 2.05 + 1e-15 * Math.sin(9 * f))));
        assertTrue(
                labels(scene.yTicks()).contains("2.05000"),
                labels(scene.yTicks()).toString());
    }

    @Test
    void axesCarryTheirUnits() {
        Scene scene = scene(Samples.plot(Samples.curve(11, f -> f * 1e-6)));
        assertEquals("Frequency (GHz)", scene.xTicks().title());
        assertEquals(IntStream.rangeClosed(1, 11).mapToObj(Integer::toString).toList(), labels(scene.xTicks()));
        assertEquals("ε′ (×10⁻⁶)", scene.yTicks().title());
    }

    @Test
    void aLogarithmicAxisSaysWhatItCannotShow() {
        Scene scene = scene(Samples.plot(Samples.curve(11, f -> f - 3)).withLogarithmic(true, true));
        assertEquals("3 points ≤ 0 not shown", scene.remark());
        assertEquals(List.of("1", "2", "5", "10"), labels(scene.xTicks()));
    }

    @Test
    void decimationKeepsTheExtremesOfEveryPixelColumn() {
        SplittableRandom random = new SplittableRandom(1);
        Series noise = Samples.curve(100_001, f -> random.nextGaussian());
        Scene scene = scene(Samples.plot(noise).withYRange(-8, 8));
        double[] line = scene.outlines().getFirst().lines().getFirst();
        assertTrue(line.length / 2 <= 2 * 1001 + 2);
        double[] tops = new double[1001];
        double[] bottoms = new double[1001];
        Arrays.fill(tops, 400);
        for (int i = 0; i < line.length; i += 2) {
            // A point on the border of two columns counts for both.
            for (int column : new int[] {(int) (line[i] - 1e-6), (int) (line[i] + 1e-6)}) {
                tops[column] = Math.min(tops[column], line[i + 1]);
                bottoms[column] = Math.max(bottoms[column], line[i + 1]);
            }
        }
        for (int i = 0; i < noise.size(); i++) {
            double row = 200 - 25 * noise.y(i);
            assertTrue(i % 100 == 0 || row > tops[i / 100] - 1e-9 && row < bottoms[i / 100] + 1e-9);
        }
    }

    @Test
    void aMissingValueBreaksTheLine() {
        List<double[]> lines = scene(Samples.plot(Samples.curve(11, f -> f == 5 ? Double.NaN : f)))
                .outlines()
                .getFirst()
                .lines();
        assertEquals(List.of(4, 6), lines.stream().map(line -> line.length / 2).toList());
    }

    @Test
    void aLineThatLeavesThePlotKeepsItsSlope() {
        double[] line = scene(Samples.plot(Samples.curve(2, f -> f)).withYRange(1, 2))
                .outlines()
                .getFirst()
                .lines()
                .getFirst();
        assertEquals(-4, (line[3] - line[1]) / (line[2] - line[0]), 1e-9);
        assertTrue(line[3] > -10);
    }

    @Test
    void noCurveHidesAnother() {
        Series rough = Samples.curve(101, f -> Math.sin(9 * f));
        Series twin = Series.of("astm", "Twin", Series.Style.LINE, 101, rough::x, rough::y);
        Series smooth = Series.of("nist", "Smooth", Series.Style.LINE, 101, rough::x, i -> 0);
        List<Outline> drawn = scene(Samples.plot(smooth).and(rough).and(twin)).outlines();
        assertEquals(
                List.of(rough, twin, smooth),
                drawn.stream().map(outline -> outline.layer().series()).toList());
        assertEquals(
                List.of(false, true, false),
                drawn.stream()
                        .map(outline -> outline.layer().stroke().dashes().length > 0)
                        .toList());
    }

    @Test
    void aPlaneHasEqualScales() {
        Series arc = Series.of(
                "", "", Series.Style.LINE, 99, i -> 40 + 30 * Math.cos(i / 31.0), i -> 30 * Math.sin(i / 31.0));
        Viewport view = scene(Plot.plane("", Axis.of("ε′"), Axis.of("ε″"), List.of(arc)))
                .view();
        assertEquals(view.column(41) - view.column(40), view.row(0) - view.row(1), 1e-9);
    }
}
