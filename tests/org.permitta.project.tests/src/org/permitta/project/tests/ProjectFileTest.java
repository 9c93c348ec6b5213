package org.permitta.project.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permitta.core.InputException;
import org.permitta.project.Project;
import org.permitta.project.ProjectFile;

class ProjectFileTest {
    private static final String INDEX = "permitta-project.json";

    @Test
    void everythingComesBackAndSavesToTheSameBytes(@TempDir Path folder) throws IOException {
        Path file = saved(folder);
        Project loaded = ProjectFile.load(file);
        Samples.assertSame(Samples.project(), loaded);
        ProjectFile.save(loaded, folder.resolve("again"));
        assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(folder.resolve("again")));
    }

    @Test
    void equalFilesAreStoredOnceUnderPortableNames(@TempDir Path folder) throws IOException {
        Path file = saved(folder);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertEquals(
                    List.of(INDEX, "data/1-empty.s2p", "data/2-copy.s2p"),
                    zip.stream().map(ZipEntry::getName).toList());
        }
        Project loaded = ProjectFile.load(file);
        assertSame(
                loaded.measurements().get(0).source("empty").orElseThrow(),
                loaded.measurements().get(1).source("empty").orElseThrow());
    }

    /** Never replace this file: it stands for the projects that users have saved. */
    @Test
    void versionOneFileStillOpens(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("old.permitta");
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("version-1.permitta"))) {
            Files.copy(in, file);
        }
        Samples.assertSame(Samples.project(), ProjectFile.load(file));
    }

    @Test
    void projectIsKnownByItsContent(@TempDir Path folder) throws IOException {
        assertTrue(ProjectFile.isProject(Files.copy(saved(folder), folder.resolve("renamed.s2p"))));
        Path repacked = Files.move(edited(folder, INDEX, text -> text), folder.resolve("repacked.zip"));
        assertTrue(ProjectFile.isProject(repacked));
        Samples.assertSame(Samples.project(), ProjectFile.load(repacked));
        assertFalse(ProjectFile.isProject(Files.writeString(folder.resolve("a.s2p"), "# GHz S RI R 50")));
        assertFalse(ProjectFile.isProject(folder.resolve("absent")));
        assertFalse(ProjectFile.isProject(folder));
    }

    @Test
    void newerFormatIsRefusedButNewFieldsAreNot(@TempDir Path folder) throws IOException {
        assertRefused(
                edited(folder, INDEX, text -> text.replace("\"version\" : 1", "\"version\" : 2")), "newer Permitta");
        Path extended = edited(folder, INDEX, text -> text.replaceFirst("\\{", "{\"later\": [1, {\"a\": null}],"));
        Samples.assertSame(Samples.project(), ProjectFile.load(extended));
    }

    @Test
    void damageIsNamed(@TempDir Path folder) throws IOException {
        assertRefused(edited(folder, "data/1-empty.s2p", text -> text.replace("50", "75")), "empty.s2p do not match");
        assertRefused(edited(folder, INDEX, text -> text.replace("data/1-", "data/9-")), "9-empty.s2p is missing");
        assertRefused(edited(folder, INDEX, text -> text.substring(0, 200)), "not readable JSON at line");
        assertRefused(edited(folder, INDEX, text -> text.replace("\"WR-90\"", "90")), "'fixture' is not text");
        assertRefused(edited(folder, INDEX, text -> "[".repeat(100_000)), "not readable JSON");
        assertRefused(Files.writeString(folder.resolve("empty.permitta"), ""), "it is empty");
        InputException absent =
                assertThrows(InputException.class, () -> ProjectFile.load(folder.resolve("no.permitta")));
        assertTrue(absent.getMessage().contains("no such file"), absent.getMessage());
    }

    @Test
    void sizesBeyondTheLimitsAreRefusedBeforeUnpacking(@TempDir Path folder) throws IOException {
        assertRefused(edited(folder, INDEX, text -> text + " ".repeat(17 << 20)), "more than 16 MB");
        assertRefused(withStatedSize(folder, Integer.MAX_VALUE), "too large");
        assertRefused(withStatedSize(folder, 3), "does not match its checksum");
    }

    @Test
    void mutatedFileGivesTheSameProjectOrOneClearError(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(saved(folder));
        SplittableRandom random = new SplittableRandom(4);
        Path file = folder.resolve("mutated.permitta");
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 10 == 0 ? random.nextInt(1, whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(1, 256);
            // A new name each time, since Java caches a zip's directory by name and time.
            Path mutated = Files.write(file.resolveSibling(trial + ".permitta"), bytes);
            try {
                Samples.assertSame(Samples.project(), ProjectFile.load(mutated));
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().contains(mutated.toString()), refusal.getMessage());
                assertFalse(refusal.getMessage().contains("null"), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 400, "refused " + refused);
    }

    @Test
    void anotherReleaseIsNotedButAnotherBuildIsNot() {
        Project project = Samples.project();
        assertTrue(project.versionChange(Map.of("org.permitta.core", "1.0.0.202701010000"))
                .isEmpty());
        assertEquals(
                "The project was saved with org.permitta.core 1.0.0 (now 1.1.0), so its numbers may differ.",
                project.versionChange(Map.of("org.permitta.core", "1.1.0.x"))
                        .orElseThrow()
                        .cause());
    }

    private static Path saved(Path folder) {
        Path file = folder.resolve("saved.permitta");
        ProjectFile.save(Samples.project(), file);
        return file;
    }

    private static void assertRefused(Path file, String expected) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String message =
                assertThrows(InputException.class, () -> ProjectFile.load(file)).getMessage();
        assertTrue(message.contains(expected) && message.contains(file.toString()), message);
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    /** The project packed again as another tool might, in reverse order, with one entry edited. */
    private static Path edited(Path folder, String name, UnaryOperator<String> edit) throws IOException {
        Path file = Files.createTempFile(folder, "edited", ".permitta");
        try (ZipFile zip = new ZipFile(saved(folder).toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : Collections.list(zip.entries()).reversed()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write((entry.getName().equals(name) ? edit.apply(text) : text)
                            .getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return file;
    }

    /** The project with a false unpacked size in the last entry of the zip's directory. */
    private static Path withStatedSize(Path folder, int size) throws IOException {
        byte[] bytes = Files.readAllBytes(saved(folder));
        int header = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(header + 24, size);
        return Files.write(folder.resolve(size + ".permitta"), bytes);
    }
}
