package org.permitta.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.Parameter;
import org.permitta.core.Table;
import org.permitta.core.setting.Dimension;

/** Shows findings, figures and tables. */
public final class DetailsText {
    /** A longer table is shown by evenly spaced rows. */
    private static final int MAX_ROWS = 16;

    private DetailsText() {}

    /** A finding as one line for a log. */
    public static String line(Finding finding) {
        return word(finding) + ": " + finding.text();
    }

    private static String word(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT);
    }

    /** Everything that a tool has to show, apart from plots. */
    public static void all(Page page, Details details) {
        figures(page, "Results", details.parameters());
        for (Table table : details.tables()) {
            table(page, table);
        }
        findings(page, details.findings());
    }

    public static void figures(Page page, String heading, List<Parameter> parameters) {
        if (parameters.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        for (Parameter parameter : parameters) {
            rows.add(List.of(parameter.label(), parameter.valueText()));
        }
        page.heading(heading).table(rows);
    }

    public static void findings(Page page, List<Finding> findings) {
        if (findings.isEmpty()) {
            return;
        }
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        for (Finding finding : findings) {
            entries.add(Map.entry(word(finding), finding.cause()));
            if (!finding.remedy().isEmpty()) {
                entries.add(Map.entry("", "→ " + finding.remedy()));
            }
        }
        page.heading("Findings").definitions(entries);
    }

    private static void table(Page page, Table table) {
        int size = table.rows().size();
        if (size == 0) {
            return;
        }
        int[] shown = spread(size, size <= MAX_ROWS ? size : MAX_ROWS / 2);
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns());
        for (int row : shown) {
            rows.add(table.rows().get(row).stream().map(DetailsText::cell).toList());
        }
        page.heading(table.title() + (shown.length < size ? " (" + shown.length + " of " + size + " rows)" : ""));
        if (page.fits(rows, 24)) {
            page.table(rows);
            return;
        }
        for (int row = 1; row < rows.size(); row++) {
            List<String> cells = rows.get(row);
            (row > 1 ? page.gap() : page)
                    .definitions(IntStream.range(0, cells.size())
                            .mapToObj(column -> Map.entry(table.columns().get(column), cells.get(column)))
                            .toList());
        }
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : Dimension.NUMBER.format(number);
        }
        return Terminal.printable(value.toString());
    }

    /** Up to {@code wanted} evenly spaced indices below {@code size}, both ends among them. */
    static int[] spread(int size, int wanted) {
        int[] indices = new int[Math.min(size, wanted)];
        for (int i = 1; i < indices.length; i++) {
            indices[i] = (int) Math.round((size - 1.0) * i / (indices.length - 1));
        }
        return indices;
    }
}
