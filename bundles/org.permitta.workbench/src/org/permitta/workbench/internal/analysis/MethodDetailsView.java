package org.permitta.workbench.internal.analysis;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.Details;
import org.permitta.core.Parameter;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.Statistics;
import org.permitta.core.analysis.Result;
import org.permitta.core.setting.Dimension;
import org.permitta.plot.figures.ResultPlots;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.DetailsPanel;
import org.permitta.workbench.internal.ui.Ui;

/** One method's medians, fitted parameters, plots and tables. */
public final class MethodDetailsView {
    @Inject
    public MethodDetailsView(Composite parent, Desk desk) {
        ResultsPane pane = new ResultsPane(parent, desk);
        Composite header = Ui.grid(pane.content(), 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(10, 10, 4, 0)
                .applyTo(header);
        Ui.label(header, "Method");
        MethodChoice method = new MethodChoice(header, "details method", pane::changed);
        DetailsPanel panel = new DetailsPanel(pane.content(), desk, "method plots");
        pane.follow(results -> panel.show(detailsOf(
                method.pick(results, result -> !result.details().plots().isEmpty())
                        .result())));
    }

    /** All but the findings, which have a view of their own. */
    private static Details detailsOf(Result result) {
        Details details = Details.NONE;
        Spectrum spectrum = result.spectrum();
        for (Property property : ResultPlots.properties(List.of(result))) {
            double uncertainty = Statistics.median(
                    spectrum.size(), point -> result.uncertainty().get(property, point));
            Dimension dimension = property == Property.CONDUCTIVITY ? Dimension.CONDUCTIVITY : Dimension.NUMBER;
            details = details.and(new Parameter(
                    property.column(),
                    "Median " + property.symbol(),
                    dimension,
                    spectrum.median(property),
                    uncertainty));
        }
        return details.and(DetailsPanel.withoutFindings(result.details()));
    }
}
