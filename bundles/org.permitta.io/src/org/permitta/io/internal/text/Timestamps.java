package org.permitta.io.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times that analysers write into comments, each in its own way. */
final class Timestamps {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern CLOCK = Pattern.compile("\\b(\\d\\d?):(\\d\\d):(\\d\\d)(?: ?([ap])m)?(?![.+:\\w-])");
    private static final Pattern YEAR_FIRST = Pattern.compile("\\b(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)\\b");
    private static final Pattern MONTH = Pattern.compile("\\b(" + String.join("|", MONTHS) + ")");
    private static final Pattern YEAR = Pattern.compile("\\b\\d{4}\\b");
    private static final Pattern DAY = Pattern.compile("\\b\\d\\d?\\b");

    private Timestamps() {}

    /** ISO 8601 where the text leaves no doubt, as 01/02/2024 does; otherwise the text itself. */
    static String toIso(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(lower);
        if (!clock.find()) {
            return text;
        }
        int hour = number(clock, 1);
        if (clock.group(4) != null) {
            hour = hour % 12 + (clock.group(4).equals("p") ? 12 : 0);
        }
        try {
            LocalTime time = LocalTime.of(hour, number(clock, 2), number(clock, 3));
            LocalDate date = date(lower.substring(0, clock.start()) + " " + lower.substring(clock.end()));
            return date + "T" + time + (time.getSecond() == 0 ? ":00" : "") + (lower.contains("utc") ? "Z" : "");
        } catch (DateTimeException unclear) {
            return text;
        }
    }

    private static LocalDate date(String text) {
        Matcher digits = YEAR_FIRST.matcher(text);
        if (digits.find()) {
            return LocalDate.of(number(digits, 1), number(digits, 2), number(digits, 3));
        }
        Matcher year = YEAR.matcher(text);
        Matcher month = MONTH.matcher(text);
        Matcher day = DAY.matcher(text);
        if (year.find() && month.find() && day.find()) {
            return LocalDate.of(number(year, 0), MONTHS.indexOf(month.group(1)) + 1, number(day, 0));
        }
        throw new DateTimeException(text);
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
