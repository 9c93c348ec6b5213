package org.permitta.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Decimal numbers from ASCII, correctly rounded. Where the digits and the power of ten are both exact doubles, one
 * multiplication or division is exact too (Clinger, 1990). That covers what analysers write, and is quicker than the
 * library in a program that has only just started.
 */
final class Decimals {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** The number, or NaN if these bytes are none. */
    static double parse(byte[] bytes, int start, int length) {
        int end = start + length;
        int i = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; i < end; i++) {
            int b = bytes[i];
            if (b >= '0' && b <= '9') {
                digits = 10 * digits + (b - '0');
                count++;
            } else if (b == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        int power = (point < 0 ? 0 : point - count) + (i == end ? 0 : exponent(bytes, i, end));
        if (count == 0 || count > EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
            return general(bytes, start, length);
        }
        double size = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
        return bytes[start] == '-' ? -size : size;
    }

    /** An exponent such as e-003; one far out of range for anything else. */
    private static int exponent(byte[] bytes, int at, int end) {
        int first = at + 1 < end && (bytes[at + 1] == '-' || bytes[at + 1] == '+') ? at + 2 : at + 1;
        boolean plain = (bytes[at] == 'e' || bytes[at] == 'E') && first < end && end - first <= 3;
        int value = 0;
        for (int i = first; plain && i < end; i++) {
            plain = bytes[i] >= '0' && bytes[i] <= '9';
            value = 10 * value + (bytes[i] - '0');
        }
        return !plain ? Short.MAX_VALUE : bytes[at + 1] == '-' ? -value : value;
    }

    private static double general(byte[] bytes, int start, int length) {
        try {
            return JavaDoubleParser.parseDouble(bytes, start, length);
        } catch (NumberFormatException text) {
            return Double.NaN;
        }
    }
}
