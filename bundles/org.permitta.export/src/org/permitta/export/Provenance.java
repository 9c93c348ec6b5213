package org.permitta.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.permitta.core.analysis.Result;

/** Where a result came from, as named texts for the head of a file. */
public final class Provenance {
    /** The sign convention of every export. */
    public static final String CONVENTION =
            "eps = eps_real - j eps_loss and mu = mu_real - j mu_loss, relative to vacuum; u_ is a standard uncertainty";

    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+");

    private Provenance() {}

    /** The specimen, method, settings, checksums of the raw data and software versions, in that order. */
    public static Map<String, String> of(Result result) {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("specimen", result.measurement().name());
        entries.put("method", result.method().name() + " (" + result.method().id() + ")");
        result.choice().ifPresent(why -> entries.put("choice", why));
        entries.put("mu", result.spectrum().hasMu() ? "measured" : "taken as 1");
        entries.put("convention", CONVENTION);
        result.preparation().settings().asMap().forEach((name, text) -> entries.put("setting " + name, text));
        result.measurement().sources().forEach((role, source) -> {
            entries.put("file " + role, source.name());
            entries.put("sha256 " + role, source.sha256());
        });
        result.versions().forEach((bundle, version) -> entries.put("version " + bundle, version));
        return entries;
    }

    /** The text with a space for every line break or control character, so that it cannot leave a comment. */
    public static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }
}
