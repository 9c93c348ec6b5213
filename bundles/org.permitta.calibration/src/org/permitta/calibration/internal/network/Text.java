package org.permitta.calibration.internal.network;

import java.util.Locale;
import org.permitta.core.io.Source;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Input;

/** Wording for messages. */
public final class Text {
    private Text() {}

    /** Formats without regard to the locale. */
    public static String of(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    /** An input's label, with the name of its file where that is known. */
    public static String naming(Problem problem, Input input) {
        Source source = problem.sources().get(input.role());
        return source == null ? input.label() : input.label() + " (" + source.name() + ")";
    }
}
