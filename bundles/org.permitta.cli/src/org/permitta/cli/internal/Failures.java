package org.permitta.cli.internal;

import org.permitta.cli.internal.syntax.Syntax;
import org.permitta.core.InputException;

/** Puts a failure into one line. */
final class Failures {
    private Failures() {}

    /** The cause and the remedy, with a setting named as it is typed under this syntax. */
    static String describe(Throwable failure, Syntax syntax) {
        if (failure instanceof InputException refusal) {
            return describe(refusal, syntax);
        }
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Use fewer points, or allow it more, as by PERMITTA_JAVA_OPTS=-Xmx4g.";
        }
        return "Unexpected failure: " + failure + ". Run again with --debug, and report what it prints.";
    }

    private static String describe(InputException refusal, Syntax syntax) {
        String message = refusal.getMessage();
        String field = refusal.field().orElse("");
        boolean isMissing = message.startsWith(field + " is not set");
        if (field.isEmpty() || !(isMissing || message.startsWith(field + ": "))) {
            return message;
        }
        if (syntax.option(field).isPresent()) {
            return "--" + message;
        }
        return isMissing ? message + " Give it as --set " + field + "=VALUE." : message;
    }
}
