package org.permitta.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.permitta.core.InputException;
import org.permitta.core.setting.Settings;

/** Raw data exactly as a file held them, with what is needed to read them. Immutable; equal only to itself. */
public final class Source {
    /** The largest file that is read. */
    public static final long MAX_BYTES = 512L << 20;

    /** The share of the heap that one file may take, since its numbers need room too. */
    private static final double HEAP_SHARE = 0.4;

    private final String name;
    private final byte[] bytes;
    private final Settings options;
    private final @Nullable Instant time;

    private Source(String name, byte[] bytes, Settings options, @Nullable Instant time) {
        this.name = name;
        this.bytes = bytes;
        this.options = options;
        this.time = time;
    }

    /** A copy of these bytes, under a file name. */
    public static Source of(String name, byte[] bytes) {
        return new Source(name, bytes.clone(), Settings.NONE, null);
    }

    /**
     * Loads a file, with the time it was last changed.
     *
     * @throws InputException if it cannot be read or is too large
     */
    public static Source load(Path file) {
        long limit = Math.min(MAX_BYTES, (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE));
        try {
            if (Files.isDirectory(file)) {
                throw InputException.of("%s is a folder; give a file.", file);
            }
            checkSize(file, Files.size(file), limit);
            byte[] bytes;
            if (Files.isRegularFile(file)) {
                bytes = Files.readAllBytes(file);
            } else {
                try (InputStream pipe = Files.newInputStream(file)) {
                    bytes = pipe.readNBytes((int) (limit / 2 + 1));
                }
                checkSize(file, bytes.length, limit / 2);
            }
            Instant changed = Files.getLastModifiedTime(file).toInstant();
            return new Source(String.valueOf(file.getFileName()), bytes, Settings.NONE, changed);
        } catch (IOException failure) {
            throw new InputException("Cannot read " + file + ": " + AtomicFile.reason(failure) + ".", failure);
        }
    }

    private static void checkSize(Path file, long size, long limit) {
        if (size > limit) {
            throw InputException.of(
                    "%s is too large: the limit is %d MB%s. Export fewer points.",
                    file, limit >> 20, limit < MAX_BYTES ? " with the memory that Java was given" : "");
        }
    }

    /** The file's name, without its folder. */
    public String name() {
        return name;
    }

    /** The number of bytes. */
    public int size() {
        return bytes.length;
    }

    /** The bytes, from the start. */
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    /** How to read it: {@link SweepFiles#COLUMNS}, {@link SweepFiles#PORTS} or a reader's own settings. */
    public Settings options() {
        return options;
    }

    /** When it was measured or, failing that, when its file was last changed. */
    public Optional<Instant> time() {
        return Optional.ofNullable(time);
    }

    /** The same bytes, to be read in another way. */
    public Source withOptions(Settings reading) {
        return new Source(name, bytes, reading, time);
    }

    /** The same bytes, with their time. */
    public Source withTime(Instant measured) {
        return new Source(name, bytes, options, measured);
    }

    /** The SHA-256 checksum of the bytes, in hexadecimal. */
    public String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java runtime has SHA-256", impossible);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
