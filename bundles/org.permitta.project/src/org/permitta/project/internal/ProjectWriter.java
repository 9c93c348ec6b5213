package org.permitta.project.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.io.Source;
import org.permitta.project.Project;

/** Packs a project. The same project always gives the same bytes. */
public final class ProjectWriter {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int MAX_NAME_LENGTH = 80;

    private record Stored(String entry, Source source) {}

    private final Map<Source, String> checksums = new HashMap<>();
    private final Map<String, Stored> byChecksum = new LinkedHashMap<>();

    /** Bytes under two names are stored once, but take memory twice when they are read. */
    private final Set<String> namedFiles = new HashSet<>();

    private long unpackedBytes;

    private ProjectWriter() {}

    /** Writes the zip, and closes the stream. */
    public static void write(Project project, OutputStream out) throws IOException {
        ProjectWriter writer = new ProjectWriter();
        byte[] index = writer.index(project);
        if (index.length > Layout.MAX_INDEX_BYTES || writer.unpackedBytes > Layout.MAX_DATA_BYTES) {
            throw InputException.of(
                    "The project is too large to save: the limits are %d MB of raw data and %d MB of settings. "
                            + "Split it into several projects.",
                    Layout.MAX_DATA_BYTES >> 20, Layout.MAX_INDEX_BYTES >> 20);
        }
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            // Measured digits hardly compress, so trying harder only takes longer.
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(entry(Layout.INDEX));
            zip.write(index);
            for (Stored stored : writer.byChecksum.values()) {
                zip.putNextEntry(entry(stored.entry()));
                try (InputStream in = stored.source().open()) {
                    in.transferTo(zip);
                }
            }
        }
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        return entry;
    }

    private byte[] index(Project project) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeStringField("format", Layout.FORMAT);
            json.writeNumberField("version", Layout.VERSION);
            texts(json, "software", project.versions());
            json.writeArrayFieldStart("measurements");
            for (Measurement measurement : project.measurements()) {
                json.writeStartObject();
                texts(json, "settings", measurement.settings().asMap());
                json.writeObjectFieldStart("sources");
                for (Map.Entry<String, Source> source : measurement.sources().entrySet()) {
                    source(json, source.getKey(), source.getValue());
                }
                json.writeEndObject();
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return bytes.toByteArray();
    }

    private void source(JsonGenerator json, String role, Source source) throws IOException {
        String checksum = checksums.computeIfAbsent(source, Source::sha256);
        String entry = "data/" + (byChecksum.size() + 1) + "-" + portable(source.name());
        Stored stored = byChecksum.computeIfAbsent(checksum, key -> new Stored(entry, source));
        unpackedBytes += namedFiles.add(checksum + source.name()) ? source.size() : 0;
        json.writeObjectFieldStart(role);
        json.writeStringField("name", source.name());
        json.writeStringField("entry", stored.entry());
        json.writeStringField("sha256", checksum);
        if (source.time().isPresent()) {
            json.writeStringField("time", source.time().orElseThrow().toString());
        }
        texts(json, "options", source.options().asMap());
        json.writeEndObject();
    }

    /** A name that any system can unpack, and that leads out of no folder. */
    private static String portable(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9._-]", "_");
        return plain.substring(Math.max(0, plain.length() - MAX_NAME_LENGTH));
    }

    private static void texts(JsonGenerator json, String field, Map<String, String> texts) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, String> text : texts.entrySet()) {
            json.writeStringField(text.getKey(), text.getValue());
        }
        json.writeEndObject();
    }
}
