package org.permitta.project.internal;

import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.io.AtomicFile;
import org.permitta.core.io.Source;
import org.permitta.core.setting.Settings;
import org.permitta.project.Project;

/** Unpacks a project into memory, and never onto the disk. A {@link ZipException} says how the file is damaged. */
public final class ProjectReader {
    /** The share of the heap that the raw data may take, since their numbers need room too. */
    private static final double HEAP_SHARE = 0.4;

    private final Path file;
    private final ZipFile zip;
    private final long limit =
            Math.min(Layout.MAX_DATA_BYTES, (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE));

    /** Measurements that shared a file share it again, so that it is held and parsed once. */
    private final Map<List<Object>, Source> shared = new HashMap<>();

    private long unpackedBytes;

    private ProjectReader(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    /** Reads a project, or throws an {@link InputException} that says why not. */
    public static Project read(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw InputException.of("%s is not a plain file; give a project file.", file);
        }
        try (ZipFile zip = open(file)) {
            return new ProjectReader(file, zip).project();
        } catch (ZipException | EOFException | CharConversionException damage) {
            String how = damage instanceof EOFException ? "it ends too early" : damage.getMessage();
            throw new InputException(
                    file + " is damaged or is not a Permitta project: " + how
                            + ". It was left as it is; open another copy of it.",
                    damage);
        } catch (IOException failure) {
            throw new InputException("Cannot read " + file + ": " + AtomicFile.reason(failure) + ".", failure);
        }
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            // Any bytes are a name in this character set; ours are ASCII.
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException broken) {
            throw new ZipException(Files.size(file) == 0 ? "it is empty" : "it is not a complete zip archive");
        }
    }

    private Project project() throws IOException {
        ZipEntry indexEntry = entry(Layout.INDEX);
        checkSize(indexEntry.getSize(), Layout.MAX_INDEX_BYTES, "its settings unpack", "");
        Node index = Node.parse(unpack(indexEntry));
        double version = index.get("version").wholeNumber();
        if (!index.get("format").text().equals(Layout.FORMAT) || version < 1) {
            throw new ZipException("its format is unknown");
        }
        if (version > Layout.VERSION) {
            throw InputException.of(
                    "%s was saved by a newer Permitta, in format version %.0f; this one reads up to version %d. "
                            + "It was left as it is; update Permitta to open it.",
                    file, version, Layout.VERSION);
        }
        List<Measurement> measurements = new ArrayList<>();
        for (Node measurement : index.get("measurements").array()) {
            Map<String, Source> sources = new HashMap<>();
            for (Node source : measurement.get("sources").object().values()) {
                sources.put(source.name(), source(source));
            }
            measurements.add(new Measurement(Settings.of(measurement.texts("settings")), sources));
        }
        return new Project(measurements, index.texts("software"));
    }

    private Source source(Node node) throws IOException {
        String name = node.get("name").text();
        String checksum = node.get("sha256").text();
        Source raw = shared.get(List.of(name, checksum));
        if (raw == null) {
            raw = load(name, entry(node.get("entry").text()), checksum);
            shared.put(List.of(name, checksum), raw);
        }
        Source source = raw.withOptions(Settings.of(node.texts("options")));
        if (node.find("time").isPresent()) {
            source = source.withTime(time(node.get("time").text()));
        }
        Source earlier = shared.putIfAbsent(List.of(name, checksum, source.options(), source.time()), source);
        return earlier == null ? source : earlier;
    }

    private Source load(String name, ZipEntry entry, String checksum) throws IOException {
        checkSize(entry.getSize(), Source.MAX_BYTES, name + " unpacks", "");
        unpackedBytes += entry.getSize();
        String why = limit < Layout.MAX_DATA_BYTES ? " with the memory that Java was given" : "";
        checkSize(unpackedBytes, limit, "its raw data unpack", why);
        Source source = Source.of(name, unpack(entry));
        if (!source.sha256().equalsIgnoreCase(checksum)) {
            throw new ZipException("the data of " + name + " do not match their checksum");
        }
        return source;
    }

    private void checkSize(long size, long most, String what, String why) {
        if (size < 0 || size > most) {
            throw InputException.of(
                    "%s is too large: %s to more than %d MB, which is the limit%s.", file, what, most >> 20, why);
        }
    }

    private ZipEntry entry(String name) throws ZipException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing from it");
        }
        return entry;
    }

    /** Reads no more than the stated size, so an entry that lies about it cannot fill the memory. */
    private byte[] unpack(ZipEntry entry) throws IOException {
        byte[] bytes = new byte[(int) entry.getSize()];
        try (InputStream in = zip.getInputStream(entry)) {
            boolean whole = in.readNBytes(bytes, 0, bytes.length) == bytes.length && in.read() < 0;
            CRC32 crc = new CRC32();
            crc.update(bytes);
            if (!whole || crc.getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " does not match its checksum");
            }
        }
        return bytes;
    }

    private static Instant time(String text) throws ZipException {
        try {
            return Instant.parse(text);
        } catch (DateTimeParseException malformed) {
            throw new ZipException("'" + text + "' is not a time");
        }
    }
}
