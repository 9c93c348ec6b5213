package org.permitta.core.line;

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
}
