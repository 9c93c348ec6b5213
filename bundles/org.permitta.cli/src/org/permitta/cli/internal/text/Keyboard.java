package org.permitta.cli.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Lines from standard input, for a command that goes on working while there is none. */
final class Keyboard {
    /** In {@code /proc/self/stat}, counted after the program's name. */
    private static final int PROCESS_GROUP = 2;

    private static final int FOREGROUND_GROUP = 5;

    private final InputStream in;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    Keyboard(InputStream in) {
        this.in = in;
    }

    /** The next line if all of it has arrived. Never waits. */
    Optional<String> poll() {
        try {
            while (in.available() > 0 && mayRead()) {
                int next = in.read();
                if (next < 0) {
                    break;
                }
                if (next == '\n') {
                    String text = line.toString(StandardCharsets.UTF_8);
                    line.reset();
                    return Optional.of(text);
                }
                line.write(next);
            }
            return Optional.empty();
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    /** A background job that read its terminal would be stopped by the system. */
    private static boolean mayRead() throws IOException {
        if (!Terminal.isTerminal(Terminal.device(0))) {
            return true;
        }
        String status = Files.readString(Path.of("/proc/self/stat"));
        String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ");
        return fields[PROCESS_GROUP].equals(fields[FOREGROUND_GROUP]);
    }
}
