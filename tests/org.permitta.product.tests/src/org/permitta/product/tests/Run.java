package org.permitta.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** What a finished process left behind. */
record Run(int status, String out, String err) {
    /** Long enough for a first Maven run to download its plug-ins. */
    private static final int LIMIT_MINUTES = 10;

    static Run of(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("permitta", ".out");
            Path err = Files.createTempFile("permitta", ".err");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertTrue(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES), () -> command.command() + " hangs");
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** This run, after checking its exit status. */
    Run expecting(int expected) {
        assertEquals(expected, status, this::toString);
        return this;
    }

    /** This run, after checking that it printed a text on either stream. */
    Run saying(String text) {
        assertTrue(out.contains(text) || err.contains(text), () -> "No '" + text + "' in " + this);
        return this;
    }
}
