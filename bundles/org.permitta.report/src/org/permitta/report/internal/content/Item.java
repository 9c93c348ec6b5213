package org.permitta.report.internal.content;

import java.util.List;
import java.util.Optional;
import org.permitta.report.internal.document.Block.Cell;
import org.permitta.report.internal.document.Tone;

/**
 * One thing that section 12.1 of ASTM D5568 asks a report to state.
 *
 * @param clause the last part of its number
 * @param isMissing whether it was not supplied; the text then says so, and what is known
 */
record Item(int clause, String label, String text, boolean isMissing) {
    private static final String MISSING = "Missing: ";

    static Item of(int clause, String label, String text) {
        return new Item(clause, label, text, false);
    }

    static Item of(int clause, String label, Optional<String> text) {
        return text.map(given -> of(clause, label, given)).orElseGet(() -> missing(clause, label, "not supplied"));
    }

    static Item missing(int clause, String label, String why) {
        return new Item(clause, label, MISSING + why, true);
    }

    String number() {
        return "12.1." + clause;
    }

    List<Cell> row() {
        return List.of(
                new Cell(number(), Tone.QUIET), Cell.of(label), new Cell(text, isMissing ? Tone.CAUTION : Tone.PLAIN));
    }
}
