package org.permitta.export;

import java.util.List;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.Flag;
import org.permitta.core.Flags;

/** What casts doubt on a result, and so on whatever is made from it. */
public final class Doubts {
    private Doubts() {}

    /** The warnings and failures. */
    public static List<Finding> in(Details details) {
        return details.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .toList();
    }

    /** A point's flags but for {@code overmoded}, which most good measurements in waveguide carry throughout. */
    public static List<Flag> at(Flags flags, int point) {
        return flags.at(point).stream()
                .filter(flag -> !flag.equals(Flag.OVERMODED))
                .toList();
    }
}
