package org.permitta.workbench.internal.setup;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Preparation;
import org.permitta.plot.figures.SweepPlots;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.Guide;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Notice;
import org.permitta.workbench.internal.ui.Pane;
import org.permitta.workbench.internal.ui.PlotGrid;
import org.permitta.workbench.internal.ui.Shown;

/** The magnitudes of the specimen's file, to show at once that the right one was loaded. */
public final class SweepPreview {
    @Inject
    public SweepPreview(Composite parent, Desk desk) {
        Pane pane = new Pane(parent, desk);
        PlotGrid plots = new PlotGrid(pane.content(), desk, "sweep plot");
        Shown shown = new Shown();
        desk.updates().subscribe(pane.control(), () -> {
            Optional<Sweep> sweep = desk.results()
                    .sweep()
                    .or(() -> desk.results().preparation().value().flatMap(Preparation::raw));
            if (sweep.isEmpty()) {
                pane.show(
                        Guide.hasSweep(desk) && desk.results().preparation().isWorking()
                                ? Notice.of(Icon.PENDING, "Reading…", "")
                                : Notice.of(
                                        Icon.FILE,
                                        "No sweep yet",
                                        "The specimen's S-parameters appear here once they are loaded or measured."));
                return;
            }
            pane.showContent();
            if (shown.changed(sweep, desk.activity().generation())) {
                plots.show(List.of(SweepPlots.of(sweep.get()).magnitude()));
            }
        });
    }
}
