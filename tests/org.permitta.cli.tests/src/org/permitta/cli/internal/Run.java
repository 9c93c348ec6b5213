package org.permitta.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;

/** What a command left on its two streams, and its exit status. */
record Run(int status, String out, String err) {
    /** Asserts that it succeeded. */
    Run done() {
        assertEquals(0, status, err);
        return this;
    }

    /** Asserts that it failed with this status and at most two lines that hold these words, and printed nothing else. */
    void refused(int expectedStatus, String... words) {
        assertEquals(expectedStatus, status, out + err);
        assertEquals("", out);
        assertTrue(err.lines().count() <= 2, err);
        complains(words);
    }

    Run complains(String... words) {
        for (String word : words) {
            assertTrue(err.contains(word), () -> "No '" + word + "' in:\n" + err);
        }
        return this;
    }

    /** Asserts that standard output holds these words, wherever its lines were broken. */
    Run says(String... words) {
        for (String word : words) {
            assertTrue(out.replaceAll("\\s+", " ").contains(word), () -> "No '" + word + "' in:\n" + out);
        }
        return this;
    }

    /** One column of the CSV on standard output. */
    List<String> column(String name) {
        List<List<String>> rows =
                out.lines().map(line -> List.of(line.split(",", -1))).toList();
        int index = rows.getFirst().indexOf(name);
        return rows.stream().skip(1).map(row -> row.get(index)).toList();
    }

    double median(String column) {
        double[] values = column(column).stream()
                .mapToDouble(Double::parseDouble)
                .sorted()
                .toArray();
        return values[values.length / 2];
    }

    /** The numbers of the Touchstone file on standard output, a row for each frequency. */
    double[][] touchstone() {
        return out.lines()
                .filter(line -> !line.startsWith("!") && !line.startsWith("#"))
                .map(line -> Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
