package org.permitta.io.xlsx.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.permitta.core.InputException;
import org.permitta.core.io.Source;

/** Turns a workbook's sheets into text, a line for each row, so that messages can name the row. */
final class Workbook {
    /** Of all the parts together; a two-port sweep of half a million points fits. */
    private static final long UNPACKED_BYTES = 256L << 20;

    /** Of the text of all the sheets, which repeated strings can make larger than the parts. */
    private static final int TEXT_BYTES = 100 << 20;

    /** The most that the format allows. */
    private static final int ROWS = 1 << 20;

    private static final int LONGEST_CELL = 1000;

    private Workbook() {}

    static List<Source> sheets(Source source) {
        try {
            checkUnpackedSize(source);
            List<Source> sheets = new ArrayList<>();
            int room = TEXT_BYTES;
            try (ReadableWorkbook workbook = new ReadableWorkbook(source.open(), new ReadingOptions(false, true))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    byte[] text = text(sheet, room, source);
                    room -= text.length;
                    String name = source + ", sheet '" + sheet.getName().replaceAll("\\p{Cc}", " ") + "'";
                    sheets.add(Source.of(name, text).withOptions(source.options()));
                }
            }
            if (sheets.isEmpty()) {
                throw InputException.of("%s has no sheets.", source);
            }
            return sheets;
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            // The library reports damage in many ways, few of which would tell a user anything.
            throw new InputException(
                    source + " is damaged, cut off or not a workbook. Save it again as .xlsx or as CSV.", damage);
        }
    }

    /** Counts what comes out, since the sizes that an archive declares may be false. */
    private static void checkUnpackedSize(Source source) throws IOException {
        try (InputStream bytes = source.open();
                SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(bytes.readAllBytes());
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = part.read(buffer)) {
                        total += read;
                        if (Math.max(total, entry.getSize()) > UNPACKED_BYTES) {
                            throw tooLarge(source, UNPACKED_BYTES, "unpacked");
                        }
                    }
                }
            }
        }
    }

    private static byte[] text(Sheet sheet, int room, Source source) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (Stream<Row> stream = sheet.openStream()) {
            int line = 1;
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); line++) {
                Row row = rows.next();
                for (; line < Math.min(row.getRowNum(), ROWS); line++) {
                    text.write('\n');
                }
                text.writeBytes(text(row).getBytes(StandardCharsets.UTF_8));
                if (text.size() > room) {
                    throw tooLarge(source, TEXT_BYTES, "as text");
                }
            }
        }
        return text.toByteArray();
    }

    private static String text(Row row) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.getCellCount(); i++) {
            String value = row.getOptionalCell(i).map(Workbook::text).orElse("");
            line.append(i > 0 ? ";" : "").append(value);
        }
        return line.append('\n').toString();
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        String text = value == null
                ? ""
                : value instanceof Number && cell.getRawValue() != null ? cell.getRawValue() : value.toString();
        if (value instanceof Number) {
            return text;
        }
        return text.substring(0, Math.min(text.length(), LONGEST_CELL)).replaceAll("[\\p{Cc};\"]", " ");
    }

    private static InputException tooLarge(Source source, long limit, String how) {
        return InputException.of(
                "%s is too large: the limit is %d MB %s. Save the sweep as Touchstone or CSV.",
                source, limit >> 20, how);
    }
}
