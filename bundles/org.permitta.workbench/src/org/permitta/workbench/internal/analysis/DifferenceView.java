package org.permitta.workbench.internal.analysis;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.Property;
import org.permitta.plot.figures.Curve;
import org.permitta.plot.figures.ResultPlots;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.PlotGrid;
import org.permitta.workbench.internal.ui.Ui;

/** Each ticked method less a chosen one. */
public final class DifferenceView {
    @Inject
    public DifferenceView(Composite parent, Desk desk) {
        ResultsPane pane = new ResultsPane(parent, desk);
        PlotGrid plots = new PlotGrid(pane.content(), desk, "differences");
        Composite controls = plots.controls(3);
        PropertyBar properties = new PropertyBar(controls, "differences", pane::changed);
        Ui.label(controls, "Difference from");
        MethodChoice reference = new MethodChoice(controls, "reference", pane::changed);
        pane.follow(results -> {
            Curve base = reference.pick(results);
            List<Property> shown = properties.shown(List.of(base.result()));
            plots.showSoon(() -> shown.stream()
                    .map(property -> ResultPlots.difference(property, Curve.byMethod(results), base))
                    .toList());
        });
        pane.highlightIn(plots);
    }
}
