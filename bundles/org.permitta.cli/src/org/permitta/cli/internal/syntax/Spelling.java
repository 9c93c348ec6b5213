package org.permitta.cli.internal.syntax;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
    private static final double CLOSE_ENOUGH = 0.55;

    private Spelling() {}

    /** A question such as " Did you mean --length?", or nothing if no name is close. */
    public static String suggest(String typed, Collection<String> names, String prefix) {
        Set<String> wanted = pairs(typed);
        String best = "";
        double closest = CLOSE_ENOUGH;
        for (String name : names) {
            // Dice's coefficient, on pairs of letters.
            Set<String> shared = pairs(name);
            int total = shared.size() + wanted.size();
            shared.retainAll(wanted);
            if (2.0 * shared.size() / total > closest) {
                closest = 2.0 * shared.size() / total;
                best = name;
            }
        }
        return best.isEmpty() ? "" : " Did you mean " + prefix + best + "?";
    }

    private static Set<String> pairs(String word) {
        String padded = " " + word.toLowerCase(Locale.ROOT) + " ";
        Set<String> pairs = new HashSet<>();
        for (int i = 0; i + 2 <= padded.length(); i++) {
            pairs.add(padded.substring(i, i + 2));
        }
        return pairs;
    }
}
