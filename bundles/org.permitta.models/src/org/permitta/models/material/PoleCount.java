package org.permitta.models.material;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permitta.models.Quantity;
import org.permitta.models.Shape;
import org.permitta.models.Term;
import org.permitta.models.solver.Fit;

/** Whether a pole belongs to the material, or only follows a systematic error of the values. */
final class PoleCount {
    /** A pole stays if the misfit grows by this factor without it. */
    private static final double EARNS_ITS_PLACE = 5;

    /** Two equal Debye relaxations show a single loss peak unless their frequencies differ by this factor. */
    private static final double RESOLVED = 3 + 2 * Math.sqrt(2);

    private PoleCount() {}

    /**
     * Whether a fit is to be preferred to the best one with a pole less. The uncertainty that does not show as noise counts
     * as a few independent values, however many points there are.
     */
    static boolean needsAll(Fit fit, Fit smaller, Quantity quantity) {
        if (!smaller.isPlausible() || smaller.misfit() > EARNS_ITS_PLACE * fit.misfit()) {
            return true;
        }
        return !hasUnresolvedPair(fit, quantity) && fit.safeEvidenceOver(smaller) > 0;
    }

    /** Whether two relaxations differ from one only in the shape of their peak, which a mostly systematic error can imitate. */
    static boolean hasUnresolvedPair(Fit fit, Quantity quantity) {
        double[] hz = Stream.of(Shape.DEBYE, Shape.COLE_COLE, Shape.HAVRILIAK_NEGAMI)
                .flatMap(shape -> fit.estimate().get(quantity).terms(shape).stream())
                .mapToDouble(Term::frequencyHz)
                .sorted()
                .toArray();
        return fit.unseenVariance() > 0.5 && IntStream.range(1, hz.length).anyMatch(k -> hz[k] < RESOLVED * hz[k - 1]);
    }
}
