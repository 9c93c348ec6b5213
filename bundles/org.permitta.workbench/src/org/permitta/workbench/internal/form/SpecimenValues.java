package org.permitta.workbench.internal.form;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.io.Source;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;
import org.permitta.workbench.internal.ui.Desk;

/** The selected specimen's settings and files, as its options or as one plug-in sees them. */
public final class SpecimenValues implements Values {
    private final Desk desk;
    private final String owner;
    private final Supplier<Optional<InputException>> error;

    /**
     * Edits go to the session.
     *
     * @param owner the plug-in's id; empty for the options
     * @param error how the work that uses the values failed
     */
    public SpecimenValues(Desk desk, String owner, Supplier<Optional<InputException>> error) {
        this.desk = desk;
        this.owner = owner;
        this.error = error;
    }

    @Override
    public Settings settings() {
        return desk.session().current().settings().scopedTo(owner);
    }

    @Override
    public void set(String name, String text) {
        desk.session().edit(qualified(name), specimen -> with(specimen, name, text));
    }

    /** Sets several texts as one step to undo. */
    public void setAll(Map<String, String> texts) {
        desk.session().edit(specimen -> {
            Measurement changed = specimen;
            for (Map.Entry<String, String> text : texts.entrySet()) {
                changed = with(changed, text.getKey(), text.getValue());
            }
            return changed;
        });
    }

    @Override
    public void endEdit() {
        desk.session().endEdit();
    }

    @Override
    public Optional<String> inherited(String name) {
        return desk.results().sweep().flatMap(sweep -> sweep.geometry().text(name));
    }

    @Override
    public Optional<InputException> problem(String name) {
        return error.get()
                .filter(found -> found.field()
                        .filter(field -> field.equals(name) || field.equals(qualified(name)))
                        .isPresent());
    }

    @Override
    public String qualified(String name) {
        return owner.isEmpty() ? name : owner + "." + name;
    }

    /** The files by role. */
    public Map<String, Source> sources() {
        return Descriptor.scope(desk.session().current().sources(), owner);
    }

    public void setSource(String role, Source source) {
        desk.session().edit(specimen -> specimen.with(qualified(role), source));
    }

    public void removeSource(String role) {
        desk.session()
                .edit(specimen ->
                        specimen.without(specimen.source(qualified(role)).isPresent() ? qualified(role) : role));
    }

    private Measurement with(Measurement specimen, String name, String text) {
        // A project from the command line holds the bare name, which would show through an emptied field.
        boolean clearsBare = text.isBlank() && Options.ALL.setting(name).isEmpty();
        return (clearsBare ? specimen.with(name, "") : specimen).with(qualified(name), text);
    }
}
