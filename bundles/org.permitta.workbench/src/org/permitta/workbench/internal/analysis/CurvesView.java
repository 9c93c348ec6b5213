package org.permitta.workbench.internal.analysis;

import jakarta.inject.Inject;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.permitta.plot.figures.Curve;
import org.permitta.plot.figures.ResultPlots;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.PlotGrid;
import org.permitta.workbench.internal.ui.Ui;

/** Linked plots of each property, with the ticked methods overlaid. */
public final class CurvesView {
    @Inject
    public CurvesView(Composite parent, Desk desk) {
        ResultsPane pane = new ResultsPane(parent, desk);
        PlotGrid plots = new PlotGrid(pane.content(), desk, "curves");
        Composite controls = plots.controls(2);
        PropertyBar properties = new PropertyBar(controls, "curves", pane::changed);
        Button bands = Ui.check(controls, "Uncertainty bands", isOn -> pane.changed());
        bands.setSelection(true);
        pane.follow(results -> plots.show(properties.shown(results).stream()
                .map(property -> ResultPlots.property(property, Curve.byMethod(results), bands.getSelection()))
                .toList()));
        pane.highlightIn(plots);
    }
}
