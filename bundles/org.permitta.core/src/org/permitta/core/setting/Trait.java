package org.permitta.core.setting;

/** What a method, correction or tool says about how it works. */
public enum Trait {
    /** The method can yield μ as well as ε. */
    YIELDS_MU,
    /**
     * The value at one frequency depends on the data at others, as in a fit or a time gate. The host then propagates
     * noise with some hundred perturbed runs rather than eight, so those runs should be cheap.
     */
    WHOLE_BAND,
    /** The method needs no specimen length. */
    NO_LENGTH,
    /** It can run without the specimen's sweep. */
    SWEEP_OPTIONAL,
    /** It can use a sweep that has no phase. */
    MAGNITUDES_SUFFICE,
    /** The method does not treat the sweep as that of a slab between two ports, so checks on a slab do not apply. */
    NOT_TWO_PORT,
    /** The method chooses its own frequencies, as a cavity does. */
    OWN_FREQUENCIES,
    /** The tool works on the extracted ε and μ. */
    NEEDS_MATERIAL,
    /** The tool checks the set-up, and so belongs with calibration. */
    CHECKS_SETUP
}
