package org.permitta.workbench.internal.form;

import java.util.Optional;
import org.permitta.core.InputException;
import org.permitta.core.setting.Settings;

/** The settings that a form edits. */
public interface Values {
    /** The texts, as the owner of the form sees them. */
    Settings settings();

    /** Sets a text; blank text unsets it. */
    void set(String name, String text);

    /** Ends a run of keystrokes. */
    default void endEdit() {}

    /** What holds for a setting that is not set, where that is not its default. */
    default Optional<String> inherited(String name) {
        return Optional.empty();
    }

    /** An error that the work found in a setting or input. */
    default Optional<InputException> problem(String name) {
        return Optional.empty();
    }

    /** The full name of a setting or input. */
    default String qualified(String name) {
        return name;
    }
}
