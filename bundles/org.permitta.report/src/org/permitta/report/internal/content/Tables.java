package org.permitta.report.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.permitta.core.Flag;
import org.permitta.core.Property;
import org.permitta.core.Statistics;
import org.permitta.core.Table;
import org.permitta.core.setting.Dimension;
import org.permitta.report.internal.document.Block;
import org.permitta.report.internal.document.Block.Cell;
import org.permitta.report.internal.document.Block.Column;
import org.permitta.report.internal.document.Block.Style;
import org.permitta.report.internal.document.Tone;

/** Sets a table of SI values for people: headings in words and symbols, a suitable unit, and no idle digits. */
final class Tables {
    private static final String UNCERTAINTY = "u_";
    private static final List<Map.Entry<String, Dimension>> UNIT_ENDINGS = List.of(
            Map.entry("_s_per_m", Dimension.CONDUCTIVITY),
            Map.entry("_hz", Dimension.FREQUENCY),
            Map.entry("_db", Dimension.LEVEL),
            Map.entry("_m", Dimension.LENGTH),
            Map.entry("_s", Dimension.TIME));

    /** Enough for a loss that comes with no uncertainty, and that is mere noise in air. */
    private static final int MATERIAL_DECIMALS = 5;

    private record Typeset(Column column, IntFunction<Cell> cell) {}

    private final Table table;

    private Tables(Table table) {
        this.table = table;
    }

    /** The table, without any column that is empty throughout. */
    static Block.Grid grid(Table table) {
        Tables source = new Tables(table);
        List<Typeset> columns = IntStream.range(0, table.columns().size())
                .filter(source::holdsAnything)
                .mapToObj(source::typeset)
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            int index = row;
            rows.add(columns.stream().map(column -> column.cell().apply(index)).toList());
        }
        return new Block.Grid(columns.stream().map(Typeset::column).toList(), rows);
    }

    /** All of so many indices or, if they are too many, some at equal intervals and the last. */
    static int[] spaced(int count, int most) {
        int stride = Math.max(1, Math.ceilDiv(count - 1, most - 1));
        return IntStream.range(0, count)
                .filter(i -> i % stride == 0 || i == count - 1)
                .toArray();
    }

    private boolean holdsAnything(int column) {
        return table.rows().stream()
                .map(row -> row.get(column))
                .anyMatch(cell -> cell instanceof Double number ? Double.isFinite(number) : !"".equals(cell));
    }

    private Typeset typeset(int column) {
        String name = table.columns().get(column);
        if (table.rows().stream().anyMatch(row -> !(row.get(column) instanceof Double))) {
            Tone tone = name.equals("flags") ? Tone.QUIET : Tone.PLAIN;
            return new Typeset(Column.of(words(name), Style.TEXT), row -> {
                String text = text(table.rows().get(row).get(column));
                return new Cell(text, tone == Tone.QUIET && !text.equals(Flag.OVERMODED.word()) ? Tone.CAUTION : tone);
            });
        }
        // An uncertainty takes the unit and the digits of its value.
        int own = table.columns().indexOf(name.replaceFirst("^" + UNCERTAINTY, ""));
        int leader = own < 0 ? column : own;
        String subject = table.columns().get(leader);
        int rows = table.rows().size();
        Optional<Map.Entry<String, Dimension>> ending = UNIT_ENDINGS.stream()
                .filter(entry -> subject.endsWith(entry.getKey()))
                .findFirst();
        Dimension dimension = ending.map(Map.Entry::getValue).orElse(Dimension.NUMBER);
        String unit = dimension.symbolFor(Statistics.percentile(rows, numbers(leader, 1), 100));
        double size = dimension.sizeOf(unit);
        int decimals = subject.equals("frequency_hz")
                ? Formats.decimalsToResolve(rows, numbers(leader, size))
                : Formats.decimals(
                        rows, numbers(leader, size), numbers(table.columns().indexOf(UNCERTAINTY + subject), size));
        String label = symbol(subject)
                .orElseGet(() -> words(subject.substring(
                        0,
                        subject.length()
                                - ending.map(entry -> entry.getKey().length()).orElse(0))));
        String heading = (leader == column ? label : "u(" + label + ")") + (unit.isEmpty() ? "" : " (" + unit + ")");
        IntToDoubleFunction values = numbers(column, size);
        boolean bare = symbol(subject).isPresent() && !table.columns().contains(UNCERTAINTY + subject);
        int shown = bare ? Math.min(decimals, MATERIAL_DECIMALS) : decimals;
        return new Typeset(
                Column.of(heading, Style.NUMBER),
                row -> new Cell(
                        Formats.fixed(values.applyAsDouble(row), shown), leader == column ? Tone.PLAIN : Tone.QUIET));
    }

    private IntToDoubleFunction numbers(int column, double unitSize) {
        return row -> column >= 0 && table.rows().get(row).get(column) instanceof Double number
                ? number / unitSize
                : Double.NaN;
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Dimension.NUMBER.format(number) : Formats.NONE;
        }
        return cell.toString();
    }

    private static Optional<String> symbol(String column) {
        return Arrays.stream(Property.values())
                .filter(property -> property.column().equals(column))
                .map(Property::symbol)
                .findFirst();
    }

    private static String words(String column) {
        return Formats.capitalised(column.replace('_', ' '));
    }
}
