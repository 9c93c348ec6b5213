package org.permitta.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.permitta.core.Details;
import org.permitta.core.Parameter;
import org.permitta.core.Table;

/** Tables as CSV or tab-separated text, with every digit, in which a spreadsheet finds no formula. */
public final class TableText {
    private static final Pattern FORMULA = Pattern.compile("[\\s\"]*[=+\\-@]");

    private TableText() {}

    /** Writes one header line and the rows, in UTF-8, and leaves the stream open. */
    public static void writeCsv(Table table, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        print(table, ',', writer);
        writer.flush();
    }

    /** Writes a tool's first table or, if it has none, its figures. */
    public static void writeCsv(Details details, OutputStream out) throws IOException {
        writeCsv(details.tables().stream().findFirst().orElseGet(() -> figures(details)), out);
    }

    /** The header and the rows, for the clipboard. */
    public static String tabSeparated(Table table) {
        StringBuilder text = new StringBuilder();
        try {
            print(table, '\t', text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** The figures as a table, a row each, in SI units. */
    public static Table figures(Details details) {
        List<List<Object>> rows = new ArrayList<>();
        for (Parameter figure : details.parameters()) {
            rows.add(List.of(figure.key(), figure.value(), figure.uncertainty(), figure.label()));
        }
        return new Table("Figures", List.of("key", "value", "uncertainty", "label"), rows);
    }

    /** Text that a spreadsheet would take for a formula gets the apostrophe that marks it as text. */
    public static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static void print(Table table, char delimiter, Appendable out) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setRecordSeparator('\n')
                .get();
        format.printRecord(out, table.columns().stream().map(TableText::cell).toArray());
        for (List<Object> row : table.rows()) {
            format.printRecord(out, row.stream().map(TableText::cell).toArray());
        }
    }

    private static String cell(Object value) {
        return value instanceof Number number ? Numbers.text(number.doubleValue()) : inert(value.toString());
    }
}
