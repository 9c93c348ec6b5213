package org.permitta.core;

import java.util.List;

/**
 * Rows under named columns. A cell is a {@link Double}, NaN where empty, or a {@link String}, which stays text wherever
 * it is written.
 *
 * @param columns names for scripts, with the SI unit, such as {@code frequency_hz}
 */
public record Table(String title, List<String> columns, List<List<Object>> rows) {
    /** Copies the lists. */
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
    }
}
