package org.permitta.core.setting;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.permitta.core.InputException;

/**
 * A file that a plug-in takes beside the specimen's sweep, such as a calibration standard. The command line gives it as
 * {@code --input role=FILE} or {@code --standard role=FILE}; the workbench loads or measures it. Immutable.
 */
public final class Input {
    /** What the file holds. */
    public enum Kind {
        /** A sweep that was measured, and so carries the analyser's uncertainty. */
        MEASURED,
        /** A sweep that defines something, such as a standard's certified response. */
        DEFINITION,
        /** Bytes that the plug-in reads itself, such as a saved calibration. */
        DATA
    }

    private final String role;
    private final String label;
    private final Kind kind;
    private final String help;
    private boolean required = true;
    private boolean repeatable;
    private Predicate<Settings> relevance = settings -> true;

    private Input(String role, String label, Kind kind, String help) {
        this.role = role;
        this.label = label;
        this.kind = kind;
        this.help = help;
    }

    /** A required input. The help tells the user what to connect or supply. */
    public static Input of(String role, String label, Kind kind, String help) {
        return new Input(role, label, kind, help);
    }

    /** This input, which may be left out. */
    public Input optional() {
        Input copy = copy();
        copy.required = false;
        return copy;
    }

    /** This input, which may be given several times: as {@code role}, {@code role-2}, {@code role-3} and so on. */
    public Input repeatable() {
        Input copy = copy();
        copy.repeatable = true;
        return copy;
    }

    /** This input, which is shown and required only while the test holds for the owner's settings. */
    public Input relevantWhen(Predicate<Settings> test) {
        Input copy = copy();
        copy.relevance = test;
        return copy;
    }

    /** Its name on the command line and in files. */
    public String role() {
        return role;
    }

    /** Its name in a form. */
    public String label() {
        return label;
    }

    /** What the file holds. */
    public Kind kind() {
        return kind;
    }

    /** What to connect or supply. */
    public String help() {
        return help;
    }

    /** Whether its owner cannot run without it. */
    public boolean isRequired() {
        return required;
    }

    /** Whether it may be given several times. */
    public boolean isRepeatable() {
        return repeatable;
    }

    /** Whether a file given under this role is this input. */
    public boolean answersTo(String given) {
        return given.equals(role) || repeatable && given.matches(Pattern.quote(role) + "-\\d+");
    }

    /** Whether it has any effect, given the owner's settings; it has if those cannot be read. */
    public boolean isRelevant(Settings settings) {
        try {
            return relevance.test(settings);
        } catch (InputException unreadable) {
            return true;
        }
    }

    private Input copy() {
        Input copy = new Input(role, label, kind, help);
        copy.required = required;
        copy.repeatable = repeatable;
        copy.relevance = relevance;
        return copy;
    }
}
