package org.permitta.core;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Input that cannot be used. The message is for the user: one or two lines with the cause (file, line, value) and the
 * remedy. The host shows it without a stack trace.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String field;

    /** An error that belongs to no single field. */
    public InputException(String message) {
        this(null, message, null);
    }

    /** An error that another exception caused. */
    public InputException(String message, Throwable cause) {
        this(null, message, cause);
    }

    /** An error in the setting or input of this name, beside which a form shows it. */
    public InputException(@Nullable String field, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.field = field;
    }

    /** An error whose message is formatted without regard to the locale. */
    public static InputException of(String format, Object... arguments) {
        return new InputException(String.format(Locale.ROOT, format, arguments));
    }

    /** The same error, blamed on the setting or input of this name. */
    public InputException in(String name) {
        return new InputException(name, getMessage(), getCause());
    }

    /** The name of the setting or input at fault. */
    public Optional<String> field() {
        return Optional.ofNullable(field);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
