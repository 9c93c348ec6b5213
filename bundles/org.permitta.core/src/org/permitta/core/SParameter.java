package org.permitta.core;

/** The scattering parameters of a two-port, in Touchstone's order. */
public enum SParameter {
    S11,
    S21,
    S12,
    S22;

    /** Whether this is S11 or S22. */
    public boolean isReflection() {
        return this == S11 || this == S22;
    }

    /** What this parameter becomes when the device is turned round. */
    public SParameter reversed() {
        return values()[S22.ordinal() - ordinal()];
    }
}
