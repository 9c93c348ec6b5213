package org.permitta.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.ReaderInputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.permitta.core.io.Source;

/** Turns a file of any usual encoding into bytes in which ASCII is ASCII, so that numbers need no decoding. */
public final class Encoding {
    private static final int SAMPLE_BYTES = 64;
    private static final int HEAD_BYTES = 8192;
    private static final int SIGNATURE_BYTES = 10;
    private static final int BINARY_SHARE = 100;
    private static final char UNDECODABLE = 0xFFFD;

    private Encoding() {}

    /** The first few thousand characters, with LF at the line ends and no byte-order mark. */
    public static String head(Source source) throws IOException {
        try (InputStream in = open(source)) {
            byte[] bytes = in.readNBytes(HEAD_BYTES);
            int length = bytes.length;
            // A character cut in two would make UTF-8 look like a code page.
            while (bytes.length == HEAD_BYTES && length > 0 && bytes[length - 1] < 0) {
                length--;
            }
            String text = decode(bytes, 0, length).replace("\r\n", "\n").replace('\r', '\n');
            return withoutMark(text);
        }
    }

    /** The whole of a small text file, without its byte-order mark. */
    public static String text(Source source) throws IOException {
        try (InputStream in = open(source)) {
            byte[] bytes = in.readAllBytes();
            return withoutMark(decode(bytes, 0, bytes.length));
        }
    }

    private static String withoutMark(String text) {
        return text.replaceFirst("^(?:\uFEFF|ï»¿)", "");
    }

    /** Whether the head is not that of a text. Text may be padded with zero bytes, so those count only at the start. */
    public static boolean isBinary(String head) {
        long controls = head.chars()
                .filter(c -> c > 0 && c < '\t' || c > '\r' && c < 0x1A)
                .count();
        int zero = head.indexOf(0);
        return controls * BINARY_SHARE > head.length() || zero >= 0 && zero < SIGNATURE_BYTES;
    }

    static InputStream open(Source source) throws IOException {
        Charset wide;
        try (InputStream in = source.open()) {
            wide = wideCharset(in.readNBytes(SAMPLE_BYTES));
        }
        return wide == null ? source.open() : Transcoder.toUtf8(source, wide);
    }

    /** UTF-8 where the bytes are that, and otherwise the Windows superset of Latin-1. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf(UNDECODABLE) < 0
                ? text
                : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    private static @Nullable Charset wideCharset(byte[] start) {
        if (start.length < 4) {
            return null;
        }
        int mark = (start[0] & 0xFF) << 8 | start[1] & 0xFF;
        if (mark == 0xFFFE) {
            return start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (mark == 0xFEFF) {
            return StandardCharsets.UTF_16BE;
        }
        if (mark == 0 && start[2] == (byte) 0xFE && start[3] == (byte) 0xFF) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows in every other byte being zero.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || zeros[0] + zeros[1] < start.length * 0.4) {
            return null;
        }
        return zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Apart, so that the library is loaded only for a file that needs it. */
    private static final class Transcoder {
        static InputStream toUtf8(Source source, Charset charset) throws IOException {
            return ReaderInputStream.builder()
                    .setReader(new InputStreamReader(source.open(), charset))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        }
    }
}
