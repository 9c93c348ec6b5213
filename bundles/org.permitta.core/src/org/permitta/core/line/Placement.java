package org.permitta.core.line;

import org.permitta.core.SParameter;

/**
 * Where the specimen sits, in metres.
 *
 * @param length the specimen's length
 * @param offset1 the empty line between reference plane 1 and the specimen
 * @param offset2 the empty line between the specimen and reference plane 2
 */
public record Placement(double length, double offset1, double offset2) {
    /** The distance between the reference planes. */
    public double holderLength() {
        return length + offset1 + offset2;
    }

    /** The length of empty line that a parameter's wave passes through. */
    public double emptyPath(SParameter parameter) {
        return switch (parameter) {
            case S11 -> 2 * offset1;
            case S22 -> 2 * offset2;
            case S21, S12 -> offset1 + offset2;
        };
    }
}
