package org.permitta.project.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.permitta.core.io.Source;
import org.permitta.project.ProjectFile;

class KilledSaveTest {
    private static final long WRITTEN_BEFORE_KILL = 1 << 20;

    @Test
    @Timeout(120)
    void killingTheProcessDuringASaveLeavesTheOldFileWhole(@TempDir Path folder, @TempDir Path classes)
            throws IOException, InterruptedException {
        Path file = folder.resolve("work.permitta");
        ProjectFile.save(Samples.project(), file);
        byte[] old = Files.readAllBytes(file);
        for (Class<?> member : List.of(LongSave.class, ProjectFile.class, Source.class, JsonFactory.class)) {
            copyBundleOf(member, classes);
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path log = classes.resolve("log");
        Process saving = new ProcessBuilder(
                        java.toString(),
                        "-Xmx400m",
                        "-cp",
                        classes.toString(),
                        LongSave.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (saving.isAlive() && bytesIn(folder) < WRITTEN_BEFORE_KILL) {
                Thread.sleep(2);
            }
            assertTrue(saving.isAlive(), "The save ended before it could be killed: " + Files.readString(log));
        } finally {
            saving.destroyForcibly().waitFor();
        }
        assertArrayEquals(old, Files.readAllBytes(file));
        Samples.assertSame(Samples.project(), ProjectFile.load(file));
    }

    private static long bytesIn(Path folder) {
        return Arrays.stream(Objects.requireNonNull(folder.toFile().listFiles()))
                .mapToLong(File::length)
                .sum();
    }

    /** Works whether the bundle is a jar or a folder. */
    private static void copyBundleOf(Class<?> member, Path classes) throws IOException {
        BundleWiring wiring = FrameworkUtil.getBundle(member).adapt(BundleWiring.class);
        int ownAndNested = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        for (String name : wiring.listResources("/", "*.class", ownAndNested)) {
            Path copy = classes.resolve(name);
            Files.createDirectories(copy.getParent());
            try (InputStream in = Objects.requireNonNull(wiring.getClassLoader().getResourceAsStream(name))) {
                Files.write(copy, in.readAllBytes());
            }
        }
    }
}
