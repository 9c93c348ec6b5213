package org.permitta.workbench.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.permitta.core.InputException;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.io.Source;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Settings;
import org.permitta.workbench.internal.session.Computation;
import org.permitta.workbench.internal.session.Outcome;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Theme;
import org.permitta.workbench.internal.ui.Ui;
import org.permitta.workbench.internal.ui.Wording;

/** One file of the specimen: whether it is there, what it holds, and the buttons to load or measure it. */
final class InputRow {
    private final Desk desk;
    private final SpecimenValues values;
    private final Input input;
    private final String role;
    private final Composite row;
    private final Label state;
    private final Label description;
    private final Label problem;
    private final Link columns;
    private final Link remove;
    private final Computation<Source, Sweep> reading;

    InputRow(Composite parent, Desk desk, SpecimenValues values, Input input, String role) {
        this.desk = desk;
        this.values = values;
        this.input = input;
        this.role = role;
        String name = values.qualified(role);
        reading = desk.computation("Reading", (source, progress) -> desk.files().read(source));
        row = Ui.grid(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 3)
                .spacing(6, 1)
                .applyTo(row);
        state = Ui.icon(row, Icon.PENDING);
        String number = role.substring(input.role().length()).replace('-', ' ');
        Ui.paragraph(row, input.label() + number);
        Composite actions = Ui.grid(row, 3);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(actions);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(actions);
        remove = Ui.named(Ui.link(actions, "Clear", () -> values.removeSource(role)), name + " remove");
        Ui.named(Ui.link(actions, "Load…", this::choose), name + " load")
                .setToolTipText("Load a file, or drop one here");
        for (Control action : actions.getChildren()) {
            GridDataFactory.swtDefaults().indent(10, 0).applyTo(action);
        }
        description = Ui.named(Ui.span(Ui.hint(row, ""), 3), name + " state");
        problem = Ui.named(Ui.span(Ui.problem(row), 3), name + " problem");
        columns = Ui.named(Ui.span(Ui.link(row, "Say how to read it…", this::assignColumns), 3), name + " columns");
        Ui.acceptFiles(row, files -> load(files.getFirst()));
    }

    /** Shows the file's state; the next one that the user should supply stands out. */
    void refresh(boolean isNext) {
        Optional<Source> source = source();
        Optional<Outcome<Sweep>> read =
                source.filter(given -> input.kind() != Input.Kind.DATA).map(reading::of);
        Optional<InputException> unreadable = read.flatMap(Outcome::error);
        Optional<InputException> error = unreadable.or(() -> source.flatMap(given -> values.problem(role)));
        Ui.setIcon(
                state,
                error.isPresent() ? Icon.FAILURE : source.isPresent() ? Icon.PASS : isNext ? Icon.NEXT : Icon.PENDING);
        row.setBackground(isNext ? Theme.wash() : Theme.paper());
        Ui.say(
                description,
                source.map(given -> given.name()
                                + read.flatMap(Outcome::value)
                                        .map(sweep -> ": " + contents(sweep))
                                        .orElse(""))
                        .orElse((input.isRequired() ? "" : "Optional. ") + Wording.of(input.help())));
        Ui.say(problem, error.map(Wording::of).orElse(""));
        Ui.show(
                columns,
                unreadable.filter(ReadingDialog::helpsWith).isPresent()
                        || read.flatMap(Outcome::value)
                                .filter(sweep -> !sweep.findings().isEmpty())
                                .isPresent()
                        || source.filter(given -> !given.options().equals(Settings.NONE))
                                .isPresent());
        Ui.show(remove, source.isPresent());
    }

    /** Whether its owner cannot run until it is supplied. */
    boolean isLacking() {
        return input.isRequired() && role.equals(input.role()) && source().isEmpty();
    }

    private Optional<Source> source() {
        return Optional.ofNullable(values.sources().get(role));
    }

    static String contents(Sweep sweep) {
        return sweep.frequencies() + "; "
                + sweep.parameters().stream().map(SParameter::name).collect(Collectors.joining(" "));
    }

    private void choose() {
        desk.prompts().open("Load: " + input.label()).ifPresent(this::load);
    }

    private void load(Path file) {
        int visit = desk.session().visit();
        Consumer<Source> accept = source -> {
            if (desk.session().visit() == visit) {
                values.setSource(role, source);
            } else {
                desk.activity()
                        .say(source.name() + " was not loaded, because another specimen was selected meanwhile.");
            }
        };
        if (input.kind() == Input.Kind.DATA) {
            desk.perform("Loading " + file.getFileName(), progress -> Source.load(file), accept);
        } else {
            ReadingDialog.load(desk, List.of(file), sources -> accept.accept(sources.getFirst()));
        }
    }

    private void assignColumns() {
        source().flatMap(source -> ReadingDialog.ask(desk, source)).ifPresent(source -> values.setSource(role, source));
    }
}
