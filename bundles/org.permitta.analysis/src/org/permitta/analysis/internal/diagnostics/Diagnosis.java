package org.permitta.analysis.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.permitta.core.Finding;
import org.permitta.core.Flag;
import org.permitta.core.Flags;
import org.permitta.core.Frequencies;

/** Collects flags, each with the finding that explains it. Not thread-safe. */
public final class Diagnosis {
    /** Fewer flagged points than this share are worth a note but no warning. */
    private static final double FEW = 0.01;

    private final Frequencies frequencies;
    private final List<Finding> findings = new ArrayList<>();
    private Flags flags = Flags.NONE;

    /** An empty diagnosis for these points. */
    public Diagnosis(Frequencies frequencies) {
        this.frequencies = frequencies;
    }

    /** The flags. */
    public Flags flags() {
        return flags;
    }

    /** The findings. */
    public List<Finding> findings() {
        return findings;
    }

    /** Flags the points that fail a test; in the cause, {where} stands for "at 12 of 601 points". */
    void flag(Flag flag, IntPredicate test, String cause, String remedy) {
        flag(flag, test, Finding.Severity.WARNING, () -> cause, remedy);
    }

    void flag(Flag flag, IntPredicate test, Finding.Severity severity, Supplier<String> cause, String remedy) {
        Flags found = Flags.where(flag, frequencies.size(), test);
        int count = found.count(flag);
        if (count > 0) {
            int size = frequencies.size();
            String where = count == size ? "at every point" : "at " + count + " of " + size + " points";
            flags = flags.and(found);
            findings.add(new Finding(
                    count < FEW * size ? Finding.Severity.NOTE : severity,
                    flag.word(),
                    cause.get().replace("{where}", where),
                    remedy,
                    count == size ? List.of() : found.stretches(flag, frequencies)));
        }
    }

    /** Flags every point. */
    public void flagAll(Flag flag, String cause, String remedy) {
        flag(flag, i -> true, cause, remedy);
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    /** Whether a point is already flagged for a reason that spoils its value. */
    boolean isSpoiled(int point) {
        return flags.has(Flag.HALF_WAVE, point) || flags.has(Flag.LOW_SIGNAL, point);
    }

    static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
