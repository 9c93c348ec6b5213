package org.permitta.io.internal.text;

import java.util.ArrayList;
import java.util.List;

/** A list of numbers that grows without copying, so that the largest sweep needs little more than its own size. */
public final class Doubles {
    private static final int SHIFT = 11;
    private static final int CHUNK = 1 << SHIFT;

    private final List<double[]> chunks = new ArrayList<>();
    private double[] last = {};
    private int size;

    /** Appends a number. */
    public void add(double value) {
        int offset = size % CHUNK;
        if (offset == 0) {
            last = new double[CHUNK];
            chunks.add(last);
        }
        last[offset] = value;
        size++;
    }

    /** The number at an index. */
    public double get(int index) {
        return chunks.get(index >> SHIFT)[index % CHUNK];
    }

    /** How many there are. */
    public int size() {
        return size;
    }

    /** Hands over the numbers and forgets them. */
    public double[] drain() {
        double[] all = new double[size];
        for (int from = 0; from < size; from += CHUNK) {
            System.arraycopy(chunks.get(from >> SHIFT), 0, all, from, Math.min(CHUNK, size - from));
        }
        chunks.clear();
        size = 0;
        return all;
    }
}
