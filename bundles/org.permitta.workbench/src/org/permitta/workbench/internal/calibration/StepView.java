package org.permitta.workbench.internal.calibration;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.SParameter;
import org.permitta.core.analysis.Options;
import org.permitta.core.analysis.Preparation;
import org.permitta.core.plot.Plot;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;
import org.permitta.plot.figures.SweepPlots;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.DetailsPanel;
import org.permitta.workbench.internal.ui.Guide;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Notice;
import org.permitta.workbench.internal.ui.Pane;
import org.permitta.workbench.internal.ui.Shown;

/** What the selected step did to the sweep, or what the selected check found. */
public final class StepView {
    private final Desk desk;
    private final Pane pane;
    private final DetailsPanel panel;
    private final Shown shown = new Shown();
    private List<Plot> beforeAndAfter = List.of();

    @Inject
    public StepView(Composite parent, Desk desk) {
        this.desk = desk;
        pane = new Pane(parent, desk);
        panel = new DetailsPanel(pane.content(), desk, "step plots");
        panel.editSettingsOf(desk.navigation()::step);
        desk.updates().subscribe(pane.control(), this::refresh);
    }

    static Optional<Preparation.Step> stepOf(Desk desk, String id) {
        return desk.results().preparation().value().stream()
                .flatMap(preparation -> preparation.steps().stream())
                .filter(step -> step.descriptor().id().equals(id))
                .findFirst();
    }

    private void refresh() {
        String id = desk.navigation().step();
        Settings settings = desk.session().current().settings();
        Optional<Descriptor> check = Checks.all(desk).stream()
                .filter(tool ->
                        tool.id().equals(id) && settings.get(Options.TOOLS).contains(id))
                .findFirst();
        if (check.isPresent()) {
            pane.present(desk.results().tool(check.get())).ifPresent(panel::show);
        } else if (!settings.get(Options.STEPS).contains(id)) {
            pane.show(Notice.of(
                    Icon.CALIBRATION,
                    "No step is selected",
                    "Add a step or a check on the left, or click the name of one, to see what it does."));
        } else if (!Guide.hasSweep(desk)) {
            pane.show(Notice.of(
                    Icon.NEXT,
                    "Supply the standards, then the specimen",
                    "The step is shown before and after once the specimen's sweep is there."));
        } else if (pane.present(desk.results().preparation()).isPresent()) {
            stepOf(desk, id).ifPresentOrElse(this::show, () -> pane.show(Notice.of(Icon.PENDING, "Computing…", "")));
        }
    }

    private void show(Preparation.Step step) {
        if (shown.changed(step)) {
            beforeAndAfter = SweepPlots.of(step)
                    .only(List.of(SParameter.S11, SParameter.S21))
                    .all();
        }
        panel.show(DetailsPanel.withoutFindings(step.details()), beforeAndAfter);
    }
}
