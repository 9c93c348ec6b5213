package org.permitta.method.probe.internal;

import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Physics;

/** A model of the aperture, at an outer radius in metres. */
record Probe(ApertureModel model, double outerRadius) {
    /** k0 b. */
    double size(double hz) {
        return Physics.wavenumber(hz) * outerRadius;
    }

    /** The apparent permittivity of a material on this probe. */
    Complex apparent(Complex eps, double hz) {
        return model.apparent(eps, size(hz));
    }
}
