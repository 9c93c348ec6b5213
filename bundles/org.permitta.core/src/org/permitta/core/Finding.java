package org.permitta.core;

import java.util.List;

/**
 * Something the user should know, in plain sentences.
 *
 * @param code a stable word for scripts; the flag's word where the finding explains a flag
 * @param cause what was seen, with its figures
 * @param remedy what to do about it; may be empty in a note
 * @param bands the frequencies concerned; empty if it concerns the whole result
 */
public record Finding(Severity severity, String code, String cause, String remedy, List<Band> bands) {
    /** How much it matters. */
    public enum Severity {
        /** For the record. */
        NOTE,
        /** The result may be wrong. */
        WARNING,
        /** A check failed. */
        FAILURE
    }

    /** Copies the bands. */
    public Finding {
        bands = List.copyOf(bands);
    }

    /** A remark for the record. */
    public static Finding note(String code, String cause) {
        return new Finding(Severity.NOTE, code, cause, "", List.of());
    }

    /** A reason why the result may be wrong. */
    public static Finding warning(String code, String cause, String remedy) {
        return new Finding(Severity.WARNING, code, cause, remedy, List.of());
    }

    /** A check that failed. */
    public static Finding failure(String code, String cause, String remedy) {
        return new Finding(Severity.FAILURE, code, cause, remedy, List.of());
    }

    /** This finding, tied to the frequencies it concerns. */
    public Finding over(List<Band> concerned) {
        return new Finding(severity, code, cause, remedy, concerned);
    }

    /** Cause and remedy together. */
    public String text() {
        return remedy.isEmpty() ? cause : cause + " " + remedy;
    }
}
