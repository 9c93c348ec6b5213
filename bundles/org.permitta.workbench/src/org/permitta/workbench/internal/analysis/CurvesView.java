package org.permitta.workbench.internal.analysis;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.Property;
import org.permitta.plot.figures.Curve;
import org.permitta.plot.figures.ResultPlots;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.DetailsPanel;
import org.permitta.workbench.internal.ui.PlotGrid;
import org.permitta.workbench.internal.ui.Ui;

/** Linked plots of each property, with the ticked methods overlaid. */
public final class CurvesView {
    @Inject
    public CurvesView(Composite parent, Desk desk) {
        ResultsPane pane = new ResultsPane(parent, desk);
        Composite curves = Ui.column(pane.content());
        Composite single = Ui.column(pane.content());
        Ui.show(single, false);
        List<DetailsPanel> panel = new ArrayList<>();
        PlotGrid plots = new PlotGrid(curves, desk, "curves");
        Composite controls = plots.controls(2);
        PropertyBar properties = new PropertyBar(controls, "curves", pane::changed);
        Button bands = Ui.check(controls, "Uncertainty bands", isOn -> pane.changed());
        bands.setSelection(true);
        pane.follow(results -> {
            // One frequency makes no curve, so its figures and the method's own plots stand here.
            boolean isSingle =
                    results.stream().allMatch(result -> result.spectrum().size() == 1)
                            && results.stream()
                                            .map(result -> result.method().id())
                                            .distinct()
                                            .count()
                                    == 1;
            Ui.show(curves, !isSingle);
            Ui.show(single, isSingle);
            if (isSingle) {
                if (panel.isEmpty()) {
                    panel.add(new DetailsPanel(single, desk, "single frequency"));
                }
                panel.getFirst().show(MethodDetailsView.detailsOf(results.getFirst()));
                return;
            }
            List<Property> shown = properties.shown(results);
            boolean hasBands = bands.getSelection();
            plots.showSoon(() -> shown.stream()
                    .map(property -> ResultPlots.property(property, Curve.byMethod(results), hasBands))
                    .toList());
        });
        pane.highlightIn(plots);
    }
}
