package org.permitta.plot.nebula.internal;

import org.osgi.service.component.annotations.Component;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.PlotView;
import org.permitta.core.plot.ScreenRenderer;
import org.permitta.core.setting.Descriptor;
import org.permitta.plot.swtchart.view.SwtPlotView;

/** Draws plots in the workbench with Eclipse Nebula XY Graph. */
@Component(service = ScreenRenderer.class)
public final class NebulaRenderer implements ScreenRenderer {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("nebula", "Nebula XY Graph", "Draws plots on the screen with Eclipse Nebula XY Graph.");
    }

    @Override
    public <W> PlotView<W> create(Class<W> toolkit, W parent, Plot plot) {
        return SwtPlotView.create(toolkit, parent, plot, NebulaArea::new);
    }
}
