package org.permitta.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Finding;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;
import org.permitta.export.Column;
import org.permitta.export.Numbers;
import org.permitta.export.Provenance;
import org.permitta.export.TableText;

/** One header line and a row for each point. Its cells are numbers, flags and ids, none of which needs quoting. */
@Component
public final class CsvExporter implements Exporter {
    private static final Setting<Boolean> PROVENANCE = Setting.toggle(
            "provenance",
            "Provenance",
            "Puts the method, settings, checksums and versions above the header, in lines that start with #.");
    private static final Descriptor DESCRIPTOR = Descriptor.of(
                    "csv", "CSV table", "ε and μ at each frequency, with uncertainties and flags.")
            .withSettings(PROVENANCE);

    /** Turning numbers into digits is most of the work, so several blocks of rows are formatted at once. */
    private static final int BLOCK_ROWS = 2048;

    private static final int BLOCKS_AT_ONCE = 16;

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public List<Finding> write(List<Result> results, Settings settings, OutputStream out) throws IOException {
        List<Column> fixed = Column.fixed();
        List<Column> further = Column.further(results);
        boolean several = results.size() > 1;
        StringBuilder head = new StringBuilder();
        if (settings.get(PROVENANCE)) {
            Provenance.of(results.getFirst()).forEach((name, text) -> head.append(comment(name, text)));
        }
        fixed.forEach(column -> head.append(column.name()).append(','));
        head.append(Column.FLAGS).append(several ? ",method" : "");
        further.forEach(column -> head.append(',').append(column.name()));
        out.write(head.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        for (Result result : results) {
            new Rows(result, bind(fixed, result), several ? "," + result.id() : "", bind(further, result)).writeTo(out);
        }
        out.flush();
        return List.of();
    }

    /** Two cells, since a spreadsheet knows no comments and would split the line at any separator in the text. */
    private static String comment(String name, String text) {
        String cell = TableText.inert(Provenance.oneLine(text)).replace("\"", "\"\"");
        return "# " + name.replaceAll("[^\\w .-]", "_") + ",\"" + cell + "\"\n";
    }

    private static List<IntToDoubleFunction> bind(List<Column> columns, Result result) {
        List<IntToDoubleFunction> values = new ArrayList<>();
        for (Column column : columns) {
            values.add(column.values().apply(result));
        }
        return values;
    }

    private record Rows(
            Result result, List<IntToDoubleFunction> fixed, String methodCell, List<IntToDoubleFunction> further) {
        void writeTo(OutputStream out) throws IOException {
            int blocks = Math.ceilDiv(result.spectrum().size(), BLOCK_ROWS);
            if (blocks == 1) {
                out.write(block(0));
                return;
            }
            for (int first = 0; first < blocks; first += BLOCKS_AT_ONCE) {
                IntStream batch = IntStream.range(first, Math.min(blocks, first + BLOCKS_AT_ONCE));
                for (byte[] bytes : batch.parallel().mapToObj(this::block).toList()) {
                    out.write(bytes);
                }
            }
        }

        private byte[] block(int index) {
            int end = Math.min(result.spectrum().size(), (index + 1) * BLOCK_ROWS);
            StringBuilder text = new StringBuilder();
            for (int point = index * BLOCK_ROWS; point < end; point++) {
                for (IntToDoubleFunction column : fixed) {
                    Numbers.append(text, column.applyAsDouble(point)).append(',');
                }
                text.append(Column.flagsAt(result, point)).append(methodCell);
                for (IntToDoubleFunction column : further) {
                    Numbers.append(text.append(','), column.applyAsDouble(point));
                }
                text.append('\n');
            }
            return text.toString().getBytes(StandardCharsets.UTF_8);
        }
    }
}
