package org.permitta.instrument.simulator.internal.dialect;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permitta.core.SParameter;

/**
 * One SCPI command's operands.
 *
 * @param number the suffix that numbers a trace; 1 if it has none
 */
record Request(int number, List<String> arguments) {
    private static final Pattern NUMBER = Pattern.compile("(?i)([+-]?[\\d.]+(?:E[+-]?\\d+)?)\\s*(?:([KMG]?)HZ|DBM)?");

    String word(int index) {
        if (index >= arguments.size()) {
            throw new Refusal(-109, "Missing parameter");
        }
        return arguments.get(index);
    }

    /** An argument that must be in quotes, without them. */
    String quoted(int index) {
        String word = word(index);
        if (!word.matches("'.*'|\".*\"")) {
            throw new Refusal(-104, "Data type error;" + word);
        }
        return word.substring(1, word.length() - 1).replace(word.substring(0, 1).repeat(2), word.substring(0, 1));
    }

    double value() {
        Matcher parts = NUMBER.matcher(word(0));
        try {
            if (parts.matches()) {
                String prefix = parts.group(2);
                int power =
                        prefix == null || prefix.isEmpty() ? 0 : 3 + 3 * "KMG".indexOf(prefix.toUpperCase(Locale.ROOT));
                return new BigDecimal(parts.group(1)).scaleByPowerOfTen(power).doubleValue();
            }
        } catch (NumberFormatException | ArithmeticException unreadable) {
            // Refused below.
        }
        throw new Refusal(-104, "Data type error;" + word(0));
    }

    /** The first argument, which must lie in a range. */
    double within(double least, double most) {
        double value = word(0).matches("(?i)MIN.*") ? least : word(0).matches("(?i)MAX.*") ? most : value();
        if (value < least || value > most) {
            throw new Refusal(-222, "Data out of range");
        }
        return value;
    }

    /** The short form of whichever of these mnemonics, such as {@code SINGle}, the first argument is. */
    String oneOf(String... mnemonics) {
        for (String mnemonic : mnemonics) {
            String brief = mnemonic.replaceAll("[a-z]", "");
            if (word(0).equalsIgnoreCase(brief) || word(0).equalsIgnoreCase(mnemonic)) {
                return brief;
            }
        }
        throw Refusal.illegal(word(0));
    }

    boolean isOn() {
        return List.of("ON", "1", "TRUE").contains(oneOf("ON", "1", "TRUE", "OFF", "0", "FALSE"));
    }

    static SParameter parameter(String word) {
        if (!word.matches("(?i)S[12][12]")) {
            throw Refusal.illegal(word);
        }
        return SParameter.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
