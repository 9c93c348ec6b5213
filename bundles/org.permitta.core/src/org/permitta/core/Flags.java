package org.permitta.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** Which points carry which flags. Immutable. */
public final class Flags {
    /** No flag anywhere. */
    public static final Flags NONE = new Flags(Map.of());

    private final Map<Flag, BitSet> points;

    private Flags(Map<Flag, BitSet> points) {
        this.points = points;
    }

    /** One flag, on those of {@code size} points for which the test holds. */
    public static Flags where(Flag flag, int size, IntPredicate test) {
        BitSet set = new BitSet(size);
        for (int i = 0; i < size; i++) {
            if (test.test(i)) {
                set.set(i);
            }
        }
        return set.isEmpty() ? NONE : new Flags(Map.of(flag, set));
    }

    /** One flag on all of {@code size} points. */
    public static Flags everywhere(Flag flag, int size) {
        return where(flag, size, i -> true);
    }

    /** These flags and those. */
    public Flags and(Flags other) {
        Map<Flag, BitSet> union = new LinkedHashMap<>(points);
        other.points.forEach((flag, set) -> union.merge(flag, set, (mine, theirs) -> {
            BitSet both = (BitSet) mine.clone();
            both.or(theirs);
            return both;
        }));
        return new Flags(union);
    }

    /** The flags that stand on any point. */
    public Set<Flag> present() {
        return Collections.unmodifiableSet(points.keySet());
    }

    /** Whether a point carries a flag. */
    public boolean has(Flag flag, int point) {
        BitSet set = points.get(flag);
        return set != null && set.get(point);
    }

    /** The flags on a point. */
    public List<Flag> at(int point) {
        List<Flag> found = new ArrayList<>();
        points.forEach((flag, set) -> {
            if (set.get(point)) {
                found.add(flag);
            }
        });
        return found;
    }

    /** The number of points that carry a flag. */
    public int count(Flag flag) {
        return points.getOrDefault(flag, new BitSet()).cardinality();
    }

    /** The unbroken stretches that carry a flag. */
    public List<Band> stretches(Flag flag, Frequencies frequencies) {
        BitSet set = points.getOrDefault(flag, new BitSet());
        List<Band> stretches = new ArrayList<>();
        int from = set.nextSetBit(0);
        while (from >= 0) {
            int end = set.nextClearBit(from);
            stretches.add(new Band(frequencies.hz(from), frequencies.hz(end - 1)));
            from = set.nextSetBit(end);
        }
        return stretches;
    }
}
