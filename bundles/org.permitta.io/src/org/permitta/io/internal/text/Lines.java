package org.permitta.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.permitta.core.InputException;
import org.permitta.core.io.Source;

/** A cursor over the lines of a file that are not blank. It makes no text unless asked. */
public final class Lines implements Closeable {
    private static final int FIRST_BUFFER_BYTES = 1 << 16;
    private static final int QUOTED_CHARACTERS = 40;
    private static final byte END_OF_FILE_MARK = 0x1A;

    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(?:[A-Z/0¡]{3,8}[!?]|N/A|NV\\b|#{3,}[,;\\t ]+[-+.]?\\d[\\d.,]+)");

    private final String name;
    private final InputStream in;
    private byte[] buffer = new byte[FIRST_BUFFER_BYTES];
    private int filled;
    private int position;
    private int start;
    private int end;
    private int number;
    private int first;
    private boolean terminated;
    private boolean afterReturn;

    /** Before the first line. */
    public Lines(Source source) throws IOException {
        name = source.name();
        in = Encoding.open(source);
    }

    /** Text from a file, made short and harmless enough for a message. */
    public static String quote(String text) {
        String bare = text.strip();
        String shown = bare.length() > QUOTED_CHARACTERS ? bare.substring(0, QUOTED_CHARACTERS) + "…" : bare;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
    }

    /** Moves to the next line that holds more than spaces and separators; false at the end of the file. */
    public boolean next() throws IOException {
        while (advance()) {
            for (int i = start; i < end; i++) {
                int b = buffer[i] & 0xFF;
                if (b > ' ' && b != ',' && b != ';' && b != '"') {
                    first = b == '#' && isSpreadsheetError(i) ? '?' : b;
                    return true;
                }
            }
        }
        return false;
    }

    /** The line's first byte that is no space, separator or quotation mark. */
    public int first() {
        return first;
    }

    /** Whether the line begins as a number does. */
    public boolean startsLikeNumber() {
        return first >= '0' && first <= '9' || first == '+' || first == '-' || first == '.';
    }

    /** Whether the line begins with exactly this ASCII text. */
    public boolean startsWith(String prefix) {
        int i = 0;
        while (i < prefix.length() && start + i < end && buffer[start + i] == prefix.charAt(i)) {
            i++;
        }
        return i == prefix.length();
    }

    /** The line's number, from 1. */
    public int number() {
        return number;
    }

    /** The line as it stands. */
    public String text() {
        return Encoding.decode(buffer, start, end);
    }

    /** The line without the spaces, quotation marks and trailing separators that a spreadsheet adds. */
    public String bareText() {
        int from = start;
        int to = end;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        return Encoding.decode(buffer, from, to);
    }

    /** The file's name. */
    public String name() {
        return name;
    }

    /** An error in this line. */
    public InputException error(String format, Object... arguments) {
        return errorAt(number, format, arguments);
    }

    /** An error in an earlier line. */
    public InputException errorAt(int line, String format, Object... arguments) {
        return new InputException(name + ", line " + line + ": " + String.format(Locale.ROOT, format, arguments));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    byte[] bytes() {
        return buffer;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /** Whether a line end follows; only a file's last line can lack one. */
    boolean isTerminated() {
        return terminated;
    }

    /** A cell such as #DIV/0! begins like a comment, but stands where a number should. */
    private boolean isSpreadsheetError(int at) {
        return SPREADSHEET_ERROR
                .matcher(Encoding.decode(buffer, at, Math.min(end, at + QUOTED_CHARACTERS)))
                .lookingAt();
    }

    private static boolean isPadding(byte b) {
        return b >= 0 && b <= ' ' || b == ',' || b == ';' || b == '"';
    }

    private boolean advance() throws IOException {
        if (afterReturn && (position < filled || refill()) && buffer[position] == '\n') {
            position++;
        }
        int length = 0;
        boolean plain = true;
        terminated = false;
        while (!terminated && (position + length < filled || refill())) {
            length = skipPlain(buffer, position + length, filled) - position;
            if (position + length < filled) {
                byte b = buffer[position + length];
                terminated = b == '\n' || b == '\r';
                plain &= terminated;
                length += terminated ? 0 : 1;
            }
        }
        if (!terminated && length == 0) {
            return false;
        }
        number++;
        start = position;
        end = start + length;
        afterReturn = terminated && buffer[end] == '\r';
        position = terminated ? end + 1 : end;
        if (!plain) {
            simplify();
        }
        return true;
    }

    private static int skipPlain(byte[] bytes, int from, int to) {
        int i = from;
        while (i < to && (bytes[i] >= ' ' || bytes[i] == '\t')) {
            i++;
        }
        return i;
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, filled - position);
        filled -= position;
        position = 0;
        if (filled >= Limits.LINE_BYTES) {
            throw errorAt(
                    number + 1,
                    "the line is longer than the limit of %d MB. Is this a file of S-parameters?",
                    Limits.LINE_BYTES >> 20);
        }
        if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int read = in.readNBytes(buffer, filled, buffer.length - filled);
        filled += read;
        return read > 0;
    }

    /** Puts ASCII for typographic spaces and minus signs, and removes marks that have no width. */
    private void simplify() {
        int to = start;
        for (int i = start; i < end; i++) {
            int one = buffer[i] & 0xFF;
            int two = i + 1 < end ? one << 8 | buffer[i + 1] & 0xFF : 0;
            int three = i + 2 < end ? two << 8 | buffer[i + 2] & 0xFF : 0;
            if (one == 0) {
                // Fixed-width exports pad with zero bytes; inside a row they stand where digits were lost.
                if (i + 1 < end && buffer[i + 1] > ' ' && "!#%".indexOf(buffer[start]) < 0) {
                    throw error("the line holds zero bytes, so the file is damaged or not text. Save it again.");
                }
            } else if (three == 0xEFBBBF || three == 0xE2808B) {
                i += 2;
            } else if (three == 0xE28892 || three == 0xE280AF || three == 0xE28089) {
                buffer[to++] = (byte) (three == 0xE28892 ? '-' : ' ');
                i += 2;
            } else if (two == 0xC2A0) {
                buffer[to++] = ' ';
                i++;
            } else if (one == END_OF_FILE_MARK || one == 0xA0 && (to == start || buffer[to - 1] >= 0)) {
                buffer[to++] = ' ';
            } else {
                buffer[to++] = buffer[i];
            }
        }
        end = to;
    }
}
