package org.permitta.workbench.internal.ui;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Options;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Setting;

/** Puts messages, which are written with the command line in mind, into the words of the window. */
public final class Wording {
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--([a-z][a-z0-9-]*)");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private Wording() {}

    public static String of(InputException error) {
        return of(error.getMessage());
    }

    /** The message with the labels of fields in place of options. */
    public static String of(String message) {
        String text = message.replaceAll("give --(?:input|standard) \\S+=FILE", "load or measure it")
                .replaceAll("--(?:input|standard) (\\S+)=FILE", "the file “$1”")
                .replaceAll("--step ([a-z][a-z0-9-]*)", "the step “$1”")
                .replaceAll("--((?:non-)?magnetic)\\b", "“Material: $1”")
                .replaceAll("such as --[a-z-]+ ", "such as ")
                .replace("--method ", "the method ")
                .replace("--set ", "");
        return OPTION.matcher(text).replaceAll(option -> Matcher.quoteReplacement("“" + label(option.group(1)) + "”"));
    }

    /** As {@link #of(String)}, for a message that may name the settings and inputs of these plug-ins. */
    public static String of(String message, List<Descriptor> owners) {
        return of(OPTION.matcher(message)
                .replaceAll(option -> Matcher.quoteReplacement(owners.stream()
                        .flatMap(owner -> labelIn(owner, option.group(1)).stream())
                        .findFirst()
                        .map(label -> "“" + label + "”")
                        .orElse(option.group()))));
    }

    /** The message for the place beside a field, which need not name it. */
    public static String beside(String field, InputException error) {
        return of(error.getMessage().replaceFirst("^(?:[a-z0-9-]+\\.)?" + Pattern.quote(field) + ": ", ""));
    }

    /** A moment in local time. */
    public static String time(Instant moment) {
        return TIME.format(moment.atZone(ZoneId.systemDefault()));
    }

    /** The text with its first letter in upper case. */
    public static String sentence(String text) {
        return text.isEmpty() || text.charAt(0) > 'z'
                ? text
                : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String label(String option) {
        return labelIn(Options.ALL, option).orElse(option);
    }

    private static Optional<String> labelIn(Descriptor owner, String option) {
        return owner.setting(option)
                .map(Setting::label)
                .or(() -> owner.inputs().stream()
                        .filter(input -> input.answersTo(option))
                        .map(Input::label)
                        .findFirst());
    }
}
