package org.permitta.workbench.internal.tools;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Trait;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.DetailsPanel;
import org.permitta.workbench.internal.ui.Guide;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Notice;
import org.permitta.workbench.internal.ui.Pane;

/** What the selected tool found. */
public final class ToolResultView {
    @Inject
    public ToolResultView(Composite parent, Desk desk) {
        Pane pane = new Pane(parent, desk);
        DetailsPanel panel = new DetailsPanel(pane.content(), desk, "tool plots");
        panel.editSettingsOf(() -> ToolsView.selected(desk).map(Descriptor::id).orElse(""));
        desk.updates()
                .subscribe(
                        pane.control(),
                        () -> ToolsView.selected(desk)
                                .ifPresentOrElse(
                                        tool -> pane.present(
                                                        lack(desk, tool),
                                                        () -> desk.results().tool(tool))
                                                .ifPresent(panel::show),
                                        () -> pane.show(Notice.of(
                                                Icon.NOTE,
                                                "No tool is installed",
                                                "Tools come as plug-ins: see Window, Plug-ins."))));
    }

    /** What must be supplied before a tool can run at all. */
    static Optional<Notice> lack(Desk desk, Descriptor tool) {
        if (tool.has(Trait.SWEEP_OPTIONAL)) {
            return Optional.empty();
        }
        return tool.has(Trait.NEEDS_MATERIAL) ? Guide.beforeResult(desk) : Guide.beforeSweep(desk);
    }
}
