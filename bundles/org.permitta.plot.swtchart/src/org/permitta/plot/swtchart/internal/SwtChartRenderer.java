package org.permitta.plot.swtchart.internal;

import org.osgi.service.component.annotations.Component;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.PlotView;
import org.permitta.core.plot.ScreenRenderer;
import org.permitta.core.setting.Descriptor;
import org.permitta.plot.swtchart.view.SwtPlotView;

/** Draws plots in the workbench with Eclipse SWTChart. */
@Component(service = ScreenRenderer.class)
public final class SwtChartRenderer implements ScreenRenderer {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("swtchart", "SWTChart", "Draws plots on the screen with Eclipse SWTChart.");
    }

    @Override
    public <W> PlotView<W> create(Class<W> toolkit, W parent, Plot plot) {
        return SwtPlotView.create(toolkit, parent, plot, SwtChartArea::new);
    }
}
