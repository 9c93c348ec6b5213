package org.permitta.io.internal;

import org.permitta.core.InputException;
import org.permitta.core.io.Source;
import org.permitta.io.internal.text.Encoding;

/** Says what a file seems to be when no reader takes it. */
final class Unknown {
    private static final String REMEDY =
            "Save the sweep as Touchstone (.s2p), or as a table with a row for each frequency.";

    private Unknown() {}

    static InputException refusal(Source source, String head) {
        if (head.isBlank()) {
            return InputException.of("%s is empty. Save it again.", source);
        }
        return InputException.of("%s is %s. %s", source, kindOf(head), REMEDY);
    }

    private static String kindOf(String head) {
        if (head.startsWith("PK")) {
            return "a zip archive, and no workbook that can be read";
        }
        if (head.startsWith("ÐÏ")) {
            return "an old (.xls) or password-protected workbook; only plain .xlsx is read";
        }
        if (head.startsWith("%PDF")) {
            return "a PDF document";
        }
        if (head.stripLeading().startsWith("<")) {
            return "XML or a web page, not a file of S-parameters";
        }
        return Encoding.isBinary(head)
                ? "a binary file, such as an analyser's saved state"
                : "in no known format: it has no rows of numbers";
    }
}
