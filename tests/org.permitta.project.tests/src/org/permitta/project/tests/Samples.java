package org.permitta.project.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.io.Source;
import org.permitta.core.setting.Settings;
import org.permitta.project.Project;

/** A project that uses every field of the format. */
final class Samples {
    static final String NAME = "<b>x</b> \"=1+1\"\nε 試料";

    private Samples() {}

    static Source source(String name, String text) {
        return Source.of(name, text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static Project project() {
        Source empty = source("empty.s2p", "! 23 °C\r\n# GHz S RI R 50\r\n1 0 0 1 0 1 0 0 0\r\n");
        Source table = source("../β table.csv", "1;0,5;0,1\n")
                .withOptions(Settings.NONE.with("columns", "GHz,re,im"))
                .withTime(Instant.parse("2026-03-01T09:30:00.123456789Z"));
        Measurement first = Measurement.of(table)
                .with("specimen", NAME)
                .with("length", "5,0 mm")
                .with("not-installed.depth", "3 furlongs")
                .with("empty", empty)
                .with("not-installed.standard", source("copy.s2p", "1;0,5;0,1\n"));
        Measurement second = Measurement.EMPTY.with("fixture", "WR-90").with("empty", empty);
        return new Project(List.of(first, second), Map.of("org.permitta.core", "1.0.0.202603010900"));
    }

    static void assertSame(Project expected, Project found) throws IOException {
        assertEquals(expected.versions(), found.versions());
        assertEquals(expected.measurements().size(), found.measurements().size());
        for (int i = 0; i < expected.measurements().size(); i++) {
            Measurement wanted = expected.measurements().get(i);
            Measurement read = found.measurements().get(i);
            assertEquals(wanted.settings(), read.settings());
            assertEquals(wanted.sources().keySet(), read.sources().keySet());
            for (Map.Entry<String, Source> entry : wanted.sources().entrySet()) {
                Source source = read.source(entry.getKey()).orElseThrow();
                assertEquals(entry.getValue().name(), source.name());
                assertEquals(entry.getValue().options(), source.options());
                assertEquals(entry.getValue().time(), source.time());
                assertArrayEquals(bytes(entry.getValue()), bytes(source));
            }
        }
    }

    private static byte[] bytes(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return in.readAllBytes();
        }
    }
}
