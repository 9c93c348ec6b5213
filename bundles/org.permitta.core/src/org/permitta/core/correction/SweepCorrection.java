package org.permitta.core.correction;

import org.osgi.annotation.versioning.ConsumerType;
import org.permitta.core.InputException;
import org.permitta.core.Sweep;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Contribution;

/**
 * A step between the raw sweep and the method: a calibration, a gate, a de-embedding. It runs when its id is among the
 * measurement's steps. The host carries the uncertainty of its measured inputs and settings through it.
 */
@ConsumerType
public interface SweepCorrection extends Contribution {
    /** Steps run in this order, and within a stage in the order the user gave. */
    enum Stage {
        /** Removes the analyser's errors. Later steps get their own measured inputs with this stage applied. */
        ERROR_CORRECTION,
        /** Refers a bench to its empty and reflecting states. */
        NORMALISATION,
        /** Removes echoes in the time domain. */
        GATING,
        /** Removes connectors and adapters. */
        FIXTURE_REMOVAL,
        /** Removes what comes with the specimen, such as a substrate; unlike the others, not from the empty holder. */
        SPECIMEN
    }

    /** When it runs. */
    Stage stage();

    /**
     * Corrects {@link Problem#sweep()}: first the specimen's, then that of the empty holder and of the method's other
     * inputs, all under the same decisions. Called from several threads at once.
     *
     * @throws InputException if the data or settings cannot be used
     */
    Corrected<Sweep> correct(Problem problem);
}
