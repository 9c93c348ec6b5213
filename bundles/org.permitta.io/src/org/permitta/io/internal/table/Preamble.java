package org.permitta.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permitta.io.internal.text.Lines;
import org.permitta.io.internal.text.Remarks;

/** The lines above a run of rows: titles, comments and labels. */
final class Preamble {
    private static final int MOST_LINES = 200;
    private static final int LONGEST_LINE = 100_000;

    /**
     * One of the lines.
     *
     * @param text without its comment mark
     * @param numeric whether it might be a damaged row of data
     */
    record Line(int number, String text, boolean comment, boolean numeric) {}

    private final List<Line> lines = new ArrayList<>();

    static boolean isComment(Lines cursor) {
        return cursor.first() == '!' || cursor.first() == '#' || cursor.first() == '%';
    }

    /** Keeps the current line. */
    void add(Lines cursor, boolean numeric) {
        String text = cursor.text();
        if (isComment(cursor)) {
            int mark = text.indexOf(cursor.first());
            text = text.substring(0, mark) + text.substring(mark + 1);
        }
        add(cursor, text, numeric);
    }

    /** Keeps this text in place of the current line. */
    void add(Lines cursor, String text, boolean numeric) {
        if (lines.size() == MOST_LINES) {
            lines.remove(MOST_LINES / 2);
        }
        lines.add(new Line(
                cursor.number(), text.substring(0, Math.min(text.length(), LONGEST_LINE)), isComment(cursor), numeric));
    }

    List<Line> lines() {
        return lines;
    }

    /** The first group of the last line that the pattern is found in; empty if there is none. */
    String find(Pattern pattern) {
        for (Line line : lines.reversed()) {
            Matcher match = pattern.matcher(Remarks.withoutMark(line.text()));
            if (match.find()) {
                return match.group(1).replaceAll("[\\s,;\"]++$", "");
            }
        }
        return "";
    }

    void clear() {
        lines.clear();
    }
}
