package org.permitta.workbench.internal.dialog;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.Finding;
import org.permitta.core.Progress;
import org.permitta.plugins.InstalledPlugin;
import org.permitta.plugins.PluginManager;
import org.permitta.workbench.internal.session.Computation;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.FindingList;
import org.permitta.workbench.internal.ui.FormDialog;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Page;
import org.permitta.workbench.internal.ui.Shown;
import org.permitta.workbench.internal.ui.Theme;
import org.permitta.workbench.internal.ui.Ui;

/** Lists the user's plug-ins, and installs and removes them. */
public final class PluginsDialog extends FormDialog {
    private static final int LIST_HEIGHT = 280;

    private final Desk desk;
    private final PluginManager manager;
    private final Computation<String, List<InstalledPlugin>> installed;
    private final Shown shown = new Shown();

    public PluginsDialog(Desk desk, PluginManager manager) {
        super(desk, "Plug-ins", 620);
        this.desk = desk;
        this.manager = manager;
        installed = desk.computation("Listing the plug-ins", (ignored, progress) -> manager.installed());
    }

    @Override
    protected void fill(Composite body) {
        Ui.paragraph(
                body,
                "A plug-in adds methods, corrections, file formats, analysers or views. It runs with your rights, so install only what you trust.");
        Page page = new Page(body);
        ((GridData) page.control().getLayoutData()).heightHint = LIST_HEIGHT;
        Ui.hint(
                body,
                "They are kept in " + manager.folder()
                        + ". A plug-in's own view appears at the next start; all else works at once.");
        Ui.named(Ui.button(body, "Install…", this::install), "install plug-in").setImage(Icon.ADD.image());
        follow(desk, body, () -> installed.of("").value().ifPresent(plugins -> show(page.body(), plugins)));
    }

    @Override
    @NonNullByDefault(false)
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    private void show(Composite list, List<InstalledPlugin> plugins) {
        List<Finding> faults = desk.catalog().faults();
        if (!shown.changed(plugins, faults)) {
            return;
        }
        Ui.clear(list);
        for (InstalledPlugin plugin : plugins) {
            Composite row = Ui.grid(list, 3);
            Ui.icon(row, plugin.problems().isEmpty() ? Icon.PASS : Icon.FAILURE);
            Composite words = Ui.grid(row, 1);
            Ui.paragraph(words, plugin.name() + " " + plugin.version()).setFont(Theme.bold());
            Ui.hint(
                    words,
                    plugin.id()
                            + (plugin.provides().isEmpty() ? "" : " provides " + String.join(", ", plugin.provides())));
            Ui.say(Ui.problem(words), String.join("\n", plugin.problems()));
            Ui.named(
                    Ui.button(
                            row,
                            "Remove",
                            () -> change("Removing " + plugin.name(), progress -> manager.remove(plugin.id()))),
                    "remove " + plugin.id());
        }
        if (plugins.isEmpty()) {
            Ui.named(
                            Ui.paragraph(
                                    list,
                                    "You have installed no plug-in. “permitta plugins new FOLDER” writes a project for a method of your own."),
                            "no plug-ins")
                    .setForeground(Theme.muted());
        }
        new FindingList(list, desk).showPlain(faults);
    }

    private void install() {
        desk.prompts()
                .open("Install a plug-in's jar")
                .ifPresent(jar -> change("Installing " + jar.getFileName(), progress -> manager.install(jar)));
    }

    private void change(String title, Function<Progress, InstalledPlugin> work) {
        desk.perform(title, work, changed -> desk.activity().invalidate());
    }
}
