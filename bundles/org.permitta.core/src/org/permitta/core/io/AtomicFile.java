package org.permitta.core.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.SplittableRandom;
import org.permitta.core.InputException;

/** Writes a file whole or not at all: a failure or a crash leaves the old file as it was. */
public final class AtomicFile {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything to a stream, which it may close or leave open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes to a file beside the target and, once that is on the disk, renames it over the target.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(Path target, Content content) {
        try {
            if (Files.isDirectory(target)) {
                throw InputException.of("Cannot write %s: it is a folder; give a file name.", target);
            }
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A pipe or device must not be replaced.
                writeTo(target, content, StandardOpenOption.WRITE);
            } else {
                replace(Files.exists(target) ? target.toRealPath() : target.toAbsolutePath(), content);
            }
        } catch (IOException failure) {
            String reason = failure instanceof NoSuchFileException ? "its folder does not exist" : reason(failure);
            throw new InputException("Cannot write " + target + ": " + reason + ".", failure);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = file.resolveSibling(".permitta-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
        try {
            writeTo(draft, content, StandardOpenOption.CREATE_NEW);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(false);
            }
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeTo(Path file, Content content, StandardOpenOption mode) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode), 1 << 16)) {
            content.writeTo(out);
        }
    }

    /** Why a file could not be read or written, in words that complete a sentence. */
    public static String reason(IOException failure) {
        return switch (failure) {
            case NoSuchFileException missing -> "there is no such file";
            case AccessDeniedException denied -> "permission is denied";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> String.valueOf(failure.getMessage());
        };
    }
}
