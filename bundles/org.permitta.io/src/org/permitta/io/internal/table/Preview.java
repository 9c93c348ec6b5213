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

    /** The rows, split into cells. */
    public static List<List<String>> of(Source source, int rows) throws IOException {
        List<List<String>> shown = new ArrayList<>();
        try (Lines lines = new Lines(source)) {
            Cells cells = new Cells(lines);
            while (shown.size() < rows && lines.next()) {
                cells.splitAnyhow();
                shown.add(cells.texts());
            }
        }
        return shown;
    }
}
