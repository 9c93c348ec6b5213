package org.permitta.export;

/** Numbers as the shortest text that reads back exactly, in any locale. */
public final class Numbers {
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {}

    /** The number's text; empty if it is not finite. */
    public static String text(double value) {
        return append(new StringBuilder(), value).toString();
    }

    /** Appends the number's text. A whole number has no exponent, so that 8.2 GHz reads 8200000000. */
    public static StringBuilder append(StringBuilder text, double value) {
        if (!Double.isFinite(value)) {
            return text;
        }
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
                ? text.append((long) value)
                : text.append(value);
    }
}
