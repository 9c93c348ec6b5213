package org.permitta.plot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.HeatMap;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.PlotView;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;
import org.permitta.core.plot.Stretch;
import org.permitta.core.setting.Dimension;
import org.permitta.plot.figures.SweepPlots;
import org.permitta.plot.scene.Navigator;

class NavigatorTest {
    private final Plot plot = Samples.plot(Samples.curve(11, f -> 2 * f).withBand(i -> 0.25));
    private final Navigator navigator = sized(plot);

    /** 100 pixels to the gigahertz. */
    private static Navigator sized(Plot plot) {
        Navigator sized = new Navigator(plot);
        sized.resize(1000, 400);
        return sized;
    }

    private void drag(double from, double to, boolean box) {
        navigator.press(from, 100, box);
        navigator.move(to, 300);
        navigator.release(to, 300);
    }

    private Range across() {
        return navigator.scene().view().x().range();
    }

    @Test
    void theWheelZoomsAboutThePointer() {
        navigator.wheel(200, 0, 1, false);
        assertEquals(3e9, navigator.scene().view().xAt(200), 1);
        assertEquals(8e9, across().span(), 1);
    }

    @Test
    void aDragPansAndADoubleClickResets() {
        drag(500, 400, false);
        assertEquals(2e9, across().from(), 1);
        navigator.doubleClick();
        assertEquals(new Range(1e9, 11e9), across());
    }

    @Test
    void aBoxZoomsBothAxes() {
        double height = navigator.scene().view().y().range().span();
        drag(600, 200, true);
        assertEquals(3e9, across().from(), 1);
        assertEquals(7e9, across().to(), 1);
        assertEquals(height / 2, navigator.scene().view().y().range().span(), 1e-9);
    }

    @Test
    void zoomSurvivesNewValuesButNotAnotherBand() {
        navigator.setXRange(new Range(2e9, 3e9));
        navigator.show(Samples.plot(Samples.curve(21, f -> 100 + f)));
        assertEquals(new Range(2e9, 3e9), across());
        assertTrue(navigator.scene().view().y().range().contains(102.5));
        navigator.show(Samples.plot(Series.of("", "", Series.Style.LINE, 2, i -> 26e9 + i * 14e9, i -> 1)));
        assertEquals(new Range(26e9, 40e9), across());
    }

    @Test
    void theReadOutGivesTheNearestPointAndItsFlags() {
        navigator.show(plot.and(Stretch.of(4e9, 4e9, "half-wave", Stretch.Shade.WARNING)));
        navigator.move(330, 50);
        assertEquals(List.of("4 GHz", "NRW: 8.00 ± 0.25", "half-wave"), navigator.readOut());
        navigator.exit();
        assertEquals(List.of(), navigator.readOut());
    }

    @Test
    void aSmithChartReadsOutByFrequency() {
        Sweep sweep = Sweep.over(Samples.GRID).with(SParameter.S11, Trace.of(11, i -> new Complex(0, i / 10.0)));
        navigator.show(SweepPlots.of(sweep).smith());
        navigator.move(
                navigator.scene().view().column(0.02), navigator.scene().view().row(0.51));
        assertEquals(List.of("6 GHz", "S11: 0.5 ∠ 90°"), navigator.readOut());
    }

    @Test
    void aHeatMapReadsOutTheCell() {
        HeatMap map = HeatMap.of(
                Axis.of("Loss", Dimension.LEVEL), 11, Samples.GRID::hz, 5, j -> (j + 1) * 1e-3, (i, j) -> 10 * i + j);
        navigator.show(Plot.map("", Axis.FREQUENCY, Axis.of("Thickness", Dimension.LENGTH), map));
        navigator.move(290, 110);
        assertEquals(List.of("4 GHz", "Thickness: 4 mm", "Loss: 33 dB"), navigator.readOut());
    }

    @Test
    void aDraggedStretchReportsItsSettingsAndEnds() {
        List<String> heard = new ArrayList<>();
        navigator.addListener(new PlotView.Listener() {
            @Override
            public void stretchDragged(Stretch.Binding binding, Range ends) {
                heard.add(binding.fromSetting() + "=" + Dimension.FREQUENCY.toText(ends.from()) + " "
                        + binding.toSetting() + "=" + Dimension.FREQUENCY.toText(ends.to()));
            }
        });
        navigator.show(
                plot.and(Stretch.of(3e9, 5e9, "Gate", Stretch.Shade.SELECTED).boundTo("start", "stop")));
        drag(402, 552, false);
        drag(300, 200, false);
        drag(300, 300, false);
        assertEquals(List.of("start=3GHz stop=6.5GHz", "start=2GHz stop=5.5GHz"), heard);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void endlessZoomingLeavesAUsableScale(boolean logarithmic) {
        navigator.setLogarithmic(logarithmic, logarithmic);
        for (int turn = 0; turn < 400; turn++) {
            navigator.wheel(300, 100, turn < 100 ? 5 : -5, turn % 2 == 0);
            assertTrue(across().span() > 0);
            assertTrue(navigator.scene().xTicks().all().size() < 200
                    && navigator.scene().yTicks().all().size() < 200);
        }
    }
}
