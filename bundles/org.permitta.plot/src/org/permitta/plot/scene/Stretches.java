package org.permitta.plot.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.permitta.core.plot.Range;

/** The union of ranges, of which a noisy sweep can have thousands. */
final class Stretches {
    private final NavigableMap<Double, Range> byStart = new TreeMap<>();

    Stretches(List<Range> ranges) {
        merged(ranges, 0).forEach(range -> byStart.put(range.from(), range));
    }

    /** The ranges in order, with those joined that lie no further apart than the gap. */
    static List<Range> merged(List<Range> ranges, double gap) {
        List<Range> merged = new ArrayList<>();
        for (Range next :
                ranges.stream().sorted(Comparator.comparingDouble(Range::from)).toList()) {
            if (!merged.isEmpty() && next.from() <= merged.getLast().to() + gap) {
                Range last = merged.removeLast();
                merged.add(new Range(last.from(), Math.max(last.to(), next.to())));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    boolean contains(double value) {
        Map.Entry<Double, Range> before = byStart.floorEntry(value);
        return before != null && before.getValue().contains(value);
    }
}
