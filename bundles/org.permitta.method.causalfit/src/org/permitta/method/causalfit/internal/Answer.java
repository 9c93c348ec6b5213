package org.permitta.method.causalfit.internal;

import java.util.Optional;
import org.permitta.models.line.LineObservations;
import org.permitta.models.line.LineSearch;
import org.permitta.models.solver.Fit;

/**
 * The minimum that was chosen.
 *
 * @param rival a different material that fits about as well
 * @param muUndecided whether μ was taken as 1 although the data would allow much else
 */
record Answer(Data data, LineSearch search, Fit fit, Optional<Fit> rival, boolean muUndecided) {
    LineObservations observations() {
        return (LineObservations) fit.objective().observations();
    }
}
