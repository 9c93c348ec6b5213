package org.permitta.core;

import org.osgi.annotation.versioning.ProviderType;

/** The standard uncertainty of a spectrum. */
@ProviderType
public interface Uncertainty {
    /** Knows nothing. */
    Uncertainty UNKNOWN = (property, point) -> Double.NaN;

    /** The standard uncertainty of one property at a point; NaN where it is not known. */
    double get(Property property, int point);
}
