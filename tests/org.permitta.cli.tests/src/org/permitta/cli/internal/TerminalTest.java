package org.permitta.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.permitta.cli.internal.text.Terminal;
import org.permitta.core.InputException;

class TerminalTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    private Terminal terminal(boolean interactive) {
        PrintStream stream = CommandTestCase.stream(screen);
        return new Terminal(InputStream.nullInputStream(), stream, stream, 40, interactive);
    }

    private String shown() {
        return screen.toString(StandardCharsets.UTF_8);
    }

    @Test
    void longWorkShowsProgressOnlyOnATerminalAndTakesItAway() throws InterruptedException {
        Terminal redirected = terminal(false);
        Terminal watched = terminal(true);
        Thread.sleep(Terminal.PATIENCE);
        redirected.report("Draws", 0.5);
        assertEquals("", shown());
        watched.report("Draws", 0.5);
        watched.println("done");
        assertTrue(shown().matches("\r█{10}░{10} 50 %  Draws\r {32}\rdone\\R"), shown());
    }

    @Test
    void textFromAFileCannotCommandTheTerminal() {
        terminal(true).remark("a\u001b[2Jb\nc");
        assertEquals("a [2Jb c", shown().strip());
    }

    @Test
    void largeOutputArrivesWholeAndInOrder() {
        byte[] bytes = new byte[9_000_000];
        new Random(1).nextBytes(bytes);
        terminal(false).write(out -> {
            for (int from = 0; from < bytes.length; from += 1000) {
                out.write(bytes, from, 1000);
            }
            out.close();
        });
        assertArrayEquals(bytes, screen.toByteArray());
    }

    @Test
    void outputThatFailsHalfwayIsNotPrinted() {
        assertThrows(
                InputException.class,
                () -> terminal(false).write(out -> {
                    out.write('x');
                    throw new IOException("broken");
                }));
        assertEquals("", shown());
    }
}
