package org.permitta.cli.internal;

import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.core.InputException;

/**
 * One row of a batch table.
 *
 * @param number as a spreadsheet counts
 * @param fault why it cannot run; empty if nothing is known against it
 */
record BatchRow(long number, Arguments arguments, String fault) {
    BatchRow refused(String why) {
        return new BatchRow(number, arguments, why);
    }

    /** The arguments of a row that can run. */
    Arguments checkedArguments() {
        if (!fault.isEmpty()) {
            throw new InputException(fault);
        }
        return arguments;
    }

    /** What its cell {@code file} holds. */
    String file() {
        return arguments.operand(0).orElse("");
    }
}
