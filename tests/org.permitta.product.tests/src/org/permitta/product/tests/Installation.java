package org.permitta.product.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The Linux archive as a user has it: unpacked outside the checkout, read-only, in a folder whose name has spaces.
 *
 * @param folder holds the launcher
 * @param home the per-user folder
 * @param work the working directory of each command
 */
record Installation(Path folder, Path home, Path work) {
    static final Path CHECKOUT = Path.of(System.getProperty("permitta.root", "."));

    /** What a field holds until a test has unpacked the archive. */
    static final Installation NONE = new Installation(Path.of(""), Path.of(""), Path.of(""));

    /** The file of {@code target/dist} whose name ends so. Skips the test if the distribution was not built. */
    static Path distributed(String ending) {
        Path dist = CHECKOUT.resolve("target/dist");
        assumeTrue(Files.isDirectory(dist), "The distribution is not built; ./build test builds it");
        return files(dist).stream()
                .filter(file -> file.toString().endsWith(ending))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No *" + ending + " in " + dist));
    }

    static Installation in(Path scratch) throws IOException {
        Path archive = distributed("-linux-x86_64.tar.gz");
        Path parent = Files.createDirectories(scratch.resolve("Lab programs"));
        Run.of(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", parent.toString()))
                .expecting(0);
        Run.of(new ProcessBuilder("chmod", "-R", "a-w", parent.toString())).expecting(0);
        return new Installation(
                parent.resolve("permitta"),
                scratch.resolve("user home"),
                Files.createDirectories(scratch.resolve("my work")));
    }

    /** Every file and folder below a folder. */
    static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same installation, as another user has it. */
    Installation withHome(String name) {
        return new Installation(folder, home.resolveSibling(name), work);
    }

    /** The launcher with these arguments, for a test that changes the environment or lets it run on. */
    ProcessBuilder command(String... arguments) {
        List<String> words = new ArrayList<>(List.of(folder.resolve("permitta").toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words).directory(work.toFile());
        command.environment().put("PERMITTA_HOME", home.toString());
        return command;
    }

    Run run(String... arguments) {
        return Run.of(command(arguments));
    }
}
