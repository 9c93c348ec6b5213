package org.permitta.analysis.internal.uncertainty;

import java.util.SplittableRandom;

/** Random numbers of zero mean and unit variance. Not thread-safe: each draw has its own. */
public final class Dice {
    private static final double SQRT3 = Math.sqrt(3);

    /** Sets the seeds of neighbouring runs far apart. */
    private static final long SPREAD = 0xD1342543DE82EF95L;

    private final SplittableRandom random;
    private final boolean rectangular;

    Dice(long seed, int draw, boolean rectangular) {
        this.random = new SplittableRandom(seed * SPREAD + draw).split();
        this.rectangular = rectangular;
    }

    double next() {
        return rectangular ? (2 * random.nextDouble() - 1) * SQRT3 : random.nextGaussian();
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }
}
