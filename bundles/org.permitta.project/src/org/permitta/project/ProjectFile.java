package org.permitta.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.permitta.core.InputException;
import org.permitta.core.io.AtomicFile;
import org.permitta.project.internal.Layout;
import org.permitta.project.internal.ProjectReader;
import org.permitta.project.internal.ProjectWriter;

/** Opens and saves {@code .permitta} files. Thread-safe. */
public final class ProjectFile {
    /** The ending of a project file's name, without the dot. */
    public static final String EXTENSION = "permitta";

    /** Where the name of a zip's first entry starts. */
    private static final int FIRST_NAME = 30;

    private ProjectFile() {}

    /**
     * Whether the file is for {@link #load}: it holds a project, whatever its name, or is named as one, so that a
     * damaged project is refused as such. Quick; it never throws, and never reads from a pipe.
     */
    public static boolean isProject(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION)) {
            return true;
        }
        try {
            return Files.isRegularFile(file) && holdsIndex(file);
        } catch (IOException unreadable) {
            // Whoever reads it as a sweep will say why it cannot be read.
            return false;
        }
    }

    /**
     * Reads a project, and checks every byte against its checksum. The file is never changed.
     *
     * @throws InputException if it cannot be read, or is damaged, too large or in a newer format
     */
    public static Project load(Path file) {
        return ProjectReader.read(file);
    }

    /**
     * Saves a project atomically.
     *
     * @throws InputException if it cannot be written, or could not be opened again for its size
     */
    public static void save(Project project, Path file) {
        AtomicFile.write(file, out -> ProjectWriter.write(project, out));
    }

    private static boolean holdsIndex(Path file) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(FIRST_NAME + Layout.INDEX.length()), StandardCharsets.ISO_8859_1);
        }
        if (!head.startsWith("PK\3\4")) {
            return false;
        }
        if (head.startsWith(Layout.INDEX, FIRST_NAME)) {
            return true;
        }
        // Packed again by another tool, in another order.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.getEntry(Layout.INDEX) != null;
        }
    }
}
