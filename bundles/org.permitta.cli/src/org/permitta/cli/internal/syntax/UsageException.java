package org.permitta.cli.internal.syntax;

import org.permitta.core.InputException;

/** A command that was typed wrongly, as opposed to input that cannot be used. */
public final class UsageException extends InputException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
