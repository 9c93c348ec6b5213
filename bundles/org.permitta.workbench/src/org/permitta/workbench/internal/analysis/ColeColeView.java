package org.permitta.workbench.internal.analysis;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.permitta.plot.figures.Curve;
import org.permitta.plot.figures.ResultPlots;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.PlotGrid;
import org.permitta.workbench.internal.ui.Ui;

/** ε″ against ε′ for the ticked methods. */
public final class ColeColeView {
    @Inject
    public ColeColeView(Composite parent, Desk desk) {
        ResultsPane pane = new ResultsPane(parent, desk);
        PlotGrid plots = new PlotGrid(pane.content(), desk, "cole-cole");
        Ui.hint(plots.controls(1), "A single Debye relaxation is a half circle.");
        pane.follow(results -> plots.showSoon(() -> List.of(ResultPlots.coleCole(Curve.byMethod(results)))));
    }
}
