package org.permitta.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.text.Terminal;
import org.permitta.core.InputException;
import org.permitta.core.io.AtomicFile;

/** Where output goes: a file that was found to be writable before the work began, or standard output. */
final class Target {
    static final String STANDARD_OUTPUT = "-";

    private final @Nullable Path file;

    private Target(@Nullable Path file) {
        this.file = file;
    }

    /**
     * The target of this typed name.
     *
     * @param inputs the files that the command reads
     * @throws InputException if it is one of them, or cannot be written
     */
    static Target of(String name, Arguments arguments, Collection<Path> inputs) {
        if (name.equals(STANDARD_OUTPUT)) {
            return new Target(null);
        }
        Path file = arguments.path(name);
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw InputException.of("Cannot write %s: it is a folder; give a file name.", file);
        }
        if (!Files.isDirectory(folder)) {
            throw InputException.of("Cannot write %s: its folder does not exist.", file);
        }
        boolean exists = Files.exists(file);
        if (!Files.isWritable(exists ? file : folder)) {
            throw InputException.of("Cannot write %s: permission is denied.", file);
        }
        for (Path input : inputs) {
            if (exists && isSameFile(file, input)) {
                throw InputException.of("%s is an input, and would be overwritten; give another name.", file);
            }
        }
        return new Target(file);
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return identity(one).equals(identity(other));
        }
    }

    /** A path that is the same for every way of naming a file, which need not exist yet. */
    static Path identity(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path folder = absolute.getParent();
            return folder == null
                    ? absolute
                    : identity(folder).resolve(absolute.getFileName()).normalize();
        }
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    boolean isStandardOutput() {
        return file == null;
    }

    /** Whether the file's name ends in a dot and this extension, in any letter case. */
    boolean hasExtension(String extension) {
        return toString().toLowerCase(Locale.ROOT).endsWith(".".concat(extension));
    }

    void write(Terminal terminal, AtomicFile.Content content) {
        terminal.checkCancelled();
        Path path = file;
        if (path == null) {
            terminal.write(content);
        } else {
            AtomicFile.write(path, content);
        }
    }

    @Override
    public String toString() {
        return Objects.toString(file, STANDARD_OUTPUT);
    }
}
