package org.permitta.workbench.internal.setup;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Options;
import org.permitta.core.correction.MaterialCorrection;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Setting;
import org.permitta.workbench.internal.form.Form;
import org.permitta.workbench.internal.form.InputList;
import org.permitta.workbench.internal.form.PlugInForm;
import org.permitta.workbench.internal.form.SpecimenValues;
import org.permitta.workbench.internal.ui.Banner;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.Guide;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Navigation;
import org.permitta.workbench.internal.ui.Notice;
import org.permitta.workbench.internal.ui.Page;
import org.permitta.workbench.internal.ui.Section;
import org.permitta.workbench.internal.ui.Shown;
import org.permitta.workbench.internal.ui.Ui;
import org.permitta.workbench.internal.ui.Wording;

/** The form for the specimen and its fixture, under a banner that says what to do next. */
public final class SetupView {
    /** Under the heading "Specimen", the option's own label would say nothing. */
    private static final Setting<String> NAME = Setting.text(Options.SPECIMEN.name(), "Name", Options.SPECIMEN.help());

    private final Desk desk;
    private final Banner banner;
    private final Page page;
    private final SpecimenValues options;
    private final List<Runnable> parts = new ArrayList<>();
    private final Shown built = new Shown();
    private Optional<InputException> error = Optional.empty();

    @Inject
    public SetupView(Composite parent, Desk desk) {
        this.desk = desk;
        Composite whole = Ui.column(parent);
        page = new Page(whole);
        // Below the form, so that no field moves under the pointer when its text changes.
        banner = new Banner(whole, "next");
        options = new SpecimenValues(desk, "", () -> error);
        desk.updates().subscribe(whole, this::refresh);
    }

    private void refresh() {
        if (built.changed(desk.activity().generation())) {
            build();
        }
        Optional<Guide.Need> need = Guide.need(desk);
        error = desk.results().preparation().error();
        if (need.isEmpty() && error.isEmpty()) {
            error = desk.results().chosen().error();
        }
        parts.forEach(Runnable::run);
        boolean isUnfinished = need.equals(Optional.of(Guide.Need.FIXTURE))
                && options.settings().has(Options.FIXTURE);
        banner.show(
                isUnfinished
                        ? Notice.of(Icon.NEXT, "Enter the fixture's sizes", "")
                        : need.map(Guide::describe).orElseGet(this::verdict));
    }

    private Notice verdict() {
        Navigation navigation = desk.navigation();
        Optional<InputException> failure = error;
        if (failure.isEmpty()) {
            return Notice.of(Icon.PASS, "Ready", "")
                    .withAction("Show the curves", () -> navigation.show(Navigation.Perspective.ANALYSIS));
        }
        Notice notice = Notice.of(
                Icon.WARNING,
                "There is no result yet",
                Wording.of(failure.get().getMessage(), Guide.fixtureMethods(desk)));
        boolean needsStandards = !Guide.fixtureMethods(desk).isEmpty()
                || desk.session().current().settings().has(Options.STEPS);
        return needsStandards
                ? notice.withAction("Go to Calibration", () -> navigation.show(Navigation.Perspective.CALIBRATION))
                : notice;
    }

    private void build() {
        Composite body = page.body();
        Ui.clear(body);
        parts.clear();
        parts.add(new InputList(body, desk, options, List.of(Options.SWEEP))::refresh);

        Section fixture = new Section(body, "Fixture", true);
        parts.add(new FixtureField(fixture.body(), desk, options)::refresh);
        for (Descriptor method : desk.descriptors(ExtractionMethod.class)) {
            if (!method.settings().isEmpty() && method.fixtures().stream().anyMatch(kind -> !kind.isLine())) {
                addFixtureMethod(body, method);
            }
        }

        Section specimen = new Section(body, "Specimen", true);
        parts.add(form(specimen).addAll(List.of(NAME))::refresh);
        Form slab = form(specimen)
                .add(Options.LENGTH, Optional.of(Options.SPECIMEN_LENGTH_UNCERTAINTY))
                .addAll(List.of(Options.MAGNETISM));
        parts.add(() -> {
            Ui.show(slab.grid(), isLine());
            slab.refresh();
        });

        Section position = new Section(body, "Position in the holder", true);
        parts.add(form(position).addAll(List.of(Options.HOLDER_LENGTH, Options.OFFSET1, Options.OFFSET2))::refresh);
        Ui.hint(
                position.body(),
                "With the holder's length alone, the position is found from the data. With nothing, the reference planes are on the specimen's faces.");
        parts.add(() -> position.setShown(isLine()));

        desk.descriptors(MaterialCorrection.class).forEach(correction -> addCorrection(body, correction));
        addFurtherFiles(body);
        addFolded(
                body,
                "Band and conventions",
                List.of(Options.BAND, Options.FILLING, Options.WALL_LOSS, Options.CONJUGATE, Options.TIME_LIMIT));
        addFolded(
                body,
                "Uncertainty",
                List.of(
                        Options.UNCERTAINTY,
                        Options.DRAWS,
                        Options.SEED,
                        Options.DISTRIBUTION,
                        Options.LENGTH_UNCERTAINTY,
                        Options.FIXTURE_UNCERTAINTY,
                        Options.S_UNCERTAINTY,
                        Options.MAGNITUDE_UNCERTAINTY,
                        Options.PHASE_UNCERTAINTY,
                        Options.RELATIVE_PHASE_UNCERTAINTY));
        addFolded(
                body,
                "Notes for the report",
                List.of(
                        Options.OPERATOR,
                        Options.FIT_NOTES,
                        Options.GAP_NOTES,
                        Options.HOLDER_NOTES,
                        Options.CALIBRATION_NOTES));
    }

    private Form form(Section section) {
        return new Form(section.body(), options, desk.preferences());
    }

    private boolean isLine() {
        return desk.results().fixture().map(fixture -> fixture.kind().isLine()).orElse(true);
    }

    private void addFixtureMethod(Composite body, Descriptor method) {
        Section section = new Section(body, method.name(), true);
        Form form = new Form(section.body(), new SpecimenValues(desk, method.id(), () -> error), desk.preferences())
                .addAll(method.settings());
        parts.add(() -> {
            section.setShown(Guide.fixtureMethods(desk).stream()
                    .anyMatch(shown -> shown.id().equals(method.id())));
            form.refresh();
        });
    }

    private void addCorrection(Composite body, Descriptor correction) {
        Section section = new Section(body, correction.name(), false);
        BooleanSupplier isUsed = () -> PlugInForm.isUsed(desk.session().current(), correction);
        fold(section, isUsed, () -> {
            Ui.hint(section.body(), Wording.of(correction.summary()));
            return new PlugInForm(section.body(), desk, correction, () -> error)::refresh;
        });
        parts.add(() -> section.setShown(isUsed.getAsBoolean() || Guide.suitsFixture(desk, correction)));
    }

    private void addFurtherFiles(Composite body) {
        List<Input> inputs = Stream.concat(
                        Stream.of(Options.EMPTY, Options.REVERSED), Options.SINGLE_PARAMETERS.stream())
                .toList();
        Section section = new Section(body, "Further files", false);
        BooleanSupplier isUsed =
                () -> inputs.stream().anyMatch(input -> options.sources().containsKey(input.role()));
        fold(section, isUsed, () -> new InputList(section.body(), desk, options, inputs)::refresh);
        parts.add(() -> section.setShown(isUsed.getAsBoolean() || isLine()));
    }

    private void addFolded(Composite body, String title, List<Setting<?>> settings) {
        Section section = new Section(body, title, false);
        fold(
                section,
                () -> settings.stream().anyMatch(options.settings()::has),
                () -> form(section).addAll(settings)::refresh);
    }

    /** Opens a section for a specimen that uses it, and fills it when it is first opened, which keeps the start quick. */
    private void fold(Section section, BooleanSupplier isUsed, Supplier<Runnable> fill) {
        Shown usage = new Shown();
        List<Runnable> content = new ArrayList<>();
        section.onToggle(desk.updates()::request);
        parts.add(() -> {
            if (usage.changed(isUsed.getAsBoolean(), desk.session().visit()) && isUsed.getAsBoolean()) {
                section.setOpen(true);
            }
            if (section.isOpen() && content.isEmpty()) {
                content.add(fill.get());
            }
            content.forEach(Runnable::run);
        });
    }
}
