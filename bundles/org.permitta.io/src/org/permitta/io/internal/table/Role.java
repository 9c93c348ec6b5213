package org.permitta.io.internal.table;

/** What a column holds. */
enum Role {
    /** Nothing that is understood, or that is wanted. */
    OTHER,
    FREQUENCY,
    REAL,
    IMAGINARY,
    MAGNITUDE,
    DECIBELS,
    PHASE,
    U_REAL,
    U_IMAGINARY,
    U_MAGNITUDE,
    U_DECIBELS,
    U_PHASE,
    VARIANCE_REAL,
    VARIANCE_IMAGINARY,
    COVARIANCE;

    /** Whether this is a part of an S-parameter's value. */
    boolean isValue() {
        return compareTo(REAL) >= 0 && compareTo(PHASE) <= 0;
    }

    /** Whether this belongs to one S-parameter. */
    boolean isOfParameter() {
        return compareTo(REAL) >= 0;
    }

    /** Whether no number of this kind can be negative. */
    boolean isSize() {
        return this == MAGNITUDE || compareTo(U_REAL) >= 0 && this != COVARIANCE;
    }

    /** The standard uncertainty of this part of a value. */
    Role uncertainty() {
        return values()[ordinal() + U_REAL.ordinal() - REAL.ordinal()];
    }
}
