package org.permitta.core.line;

import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** What the data of a slab say about it, whichever method is used. */
@ProviderType
public interface Verdict {
    /** Whether μ differs from 1 by more than errors of calibration and length explain. */
    boolean isMagnetic();

    /** Whether the opposite of {@link #isMagnetic()} fits about as well. */
    boolean isMagnetismInDoubt();

    /** The median of |μ − 1| in the material that fits best. */
    double magnetism();

    /** The root mean square difference between the S-parameters and those of that material, with the lengths free. */
    double misfit();

    /** The same, with the lengths as stated. */
    double statedMisfit();

    /** Whether any passive, uniform slab fits the data. */
    boolean isExplained();

    /** The lengths that the data demand, where they contradict the stated ones. */
    Optional<Placement> betterPlacement();

    /** Another phase branch that fits about as well. */
    OptionalInt rivalBranch();
}
