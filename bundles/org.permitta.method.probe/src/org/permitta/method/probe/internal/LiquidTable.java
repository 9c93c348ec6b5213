package org.permitta.method.probe.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Band;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.io.Source;
import org.permitta.core.setting.Dimension;

/** The user's own reference liquid: rows of frequency, ε′ and ε″, joined by straight lines. Immutable. */
final class LiquidTable {
    private static final Pattern UNIT = Pattern.compile("(?i)(?<![a-z])[kmg]?hz(?![a-z])");
    private static final Pattern DATA_ROW = Pattern.compile("[+-]?\\.?\\d.*");

    private final NavigableMap<Double, Complex> rows = new TreeMap<>();
    private final String name;

    /** Reads a table; frequencies are in Hz unless a line above the numbers names another unit. */
    LiquidTable(Source source) {
        name = source.name();
        double unit = 1;
        int number = 0;
        for (String line : text(source).lines().map(String::strip).toList()) {
            number++;
            if (DATA_ROW.matcher(line).matches()) {
                add(line, number, unit);
            } else if (rows.isEmpty()) {
                Matcher named = UNIT.matcher(line);
                unit = named.find() ? Dimension.FREQUENCY.sizeOf(named.group()) : unit;
            } else if (!line.isEmpty() && "#!%".indexOf(line.charAt(0)) < 0) {
                throw refusal(number, "it is not a row of numbers");
            }
        }
        if (rows.size() < 2) {
            throw InputException.of("%s needs at least two rows of frequency_hz,eps_real,eps_loss.", name);
        }
    }

    private static String text(Source source) {
        try (InputStream bytes = source.open()) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", ""); // byte-order mark
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private void add(String line, int number, double unit) {
        boolean commasSeparate = !line.contains(";") && !line.contains("\t") && line.contains(",");
        String[] cells =
                commasSeparate ? line.split(",") : line.replace(',', '.').split("\\s*;\\s*|\\s+");
        double[] values;
        try {
            values = Arrays.stream(cells)
                    .limit(3)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException notNumber) {
            throw refusal(number, "one of its first three cells is not a number");
        }
        if (values.length < 3 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw refusal(number, "it has fewer than three numbers");
        }
        if (values[2] < -0.01 * Math.abs(values[1])) {
            throw refusal(number, "its loss is negative");
        }
        if (rows.put(values[0] * unit, new Complex(values[1], -values[2])) != null) {
            throw refusal(number, "its frequency stands twice");
        }
    }

    private InputException refusal(int line, String reason) {
        return InputException.of(
                "%s, line %d: %s. Write each row as frequency_hz,eps_real,eps_loss, with loss positive.",
                name, line, reason);
    }

    /** The liquid, for a sweep that must overlap the table. Beyond the table its nearest row stands, as not valid. */
    Reference over(Frequencies frequencies) {
        Band band = new Band(rows.firstKey(), rows.lastKey());
        if (frequencies.within(band).length == 0) {
            throw InputException.of(
                    "%s covers %s, but the sweep %s. Name the table's frequency unit in its header, such as GHz.",
                    name, band, frequencies.band());
        }
        return new Reference(this::at, band::contains, name + ": " + band);
    }

    private Complex at(double hz) {
        double inside = Math.clamp(hz, rows.firstKey(), rows.lastKey());
        Map.Entry<Double, Complex> below = rows.floorEntry(inside);
        Map.Entry<Double, Complex> above = rows.ceilingEntry(inside);
        double span = above.getKey() - below.getKey();
        double share = span == 0 ? 0 : (inside - below.getKey()) / span;
        return below.getValue().multiply(1 - share).add(above.getValue().multiply(share));
    }
}
