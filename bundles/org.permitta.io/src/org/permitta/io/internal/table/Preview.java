package org.permitta.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.permitta.core.io.Source;
import org.permitta.io.internal.text.Cells;
import org.permitta.io.internal.text.Lines;

/** The first rows of a table, for a user who is to name its columns. */
public final class Preview {
    private Preview() {}

    /** The line of labels, if there is one, and then rows; each has as many cells as {@code --columns} must name. */
    public static List<List<String>> of(Source source, int rows) throws IOException {
        List<List<String>> shown = new ArrayList<>();
        try (Lines lines = new Lines(source)) {
            Cells cells = new Cells(lines);
            Preamble preamble = new Preamble();
            char separator = Cells.SPACES;
            int width = 0;
            while (shown.size() < rows && lines.next()) {
                if (width == 0) {
                    separator = cells.splitAnyhow();
                } else {
                    cells.split(separator);
                }
                if (Preamble.isComment(lines) || !Scan.isRow(cells)) {
                    preamble.add(lines, false);
                    continue;
                }
                if (width == 0) {
                    width = Layout.widthOf(cells);
                    List<String> labels = Layout.labelsOf(preamble, separator, cells);
                    if (!labels.isEmpty()) {
                        shown.add(labels.subList(0, width));
                    }
                }
                shown.add(cells.texts().subList(0, Math.min(width, cells.count())));
            }
        }
        return shown.stream().limit(Math.max(0, rows)).map(List::copyOf).toList();
    }
}
