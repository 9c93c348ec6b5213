package org.permitta.method.cavity.tests;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.BesselJ;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;

/** The exact TM0n0 resonance of a cylinder in vacuum with a dielectric rod on its axis; lengths are in metres. */
record RodInCylinder(double diameter, double rodDiameter, int order) {
    private static final double EULER = 0.5772156649015329;

    /** Y0 by its power series (Abramowitz and Stegun 9.1.13). */
    private static double y0(double x) {
        double sum = 0;
        double term = 1;
        double harmonic = 0;
        for (int k = 1; k < 40; k++) {
            term *= -x * x / (4.0 * k * k);
            harmonic += 1.0 / k;
            sum -= term * harmonic;
        }
        return 2 / Math.PI * ((Math.log(x / 2) + EULER) * BesselJ.value(0, x) + sum);
    }

    /** Y1 from the Wronskian. */
    private static double y1(double x) {
        return (BesselJ.value(1, x) * y0(x) - 2 / (Math.PI * x)) / BesselJ.value(0, x);
    }

    /** The frequency at which the field vanishes on the wall, and both it and its slope are continuous at the rod. */
    double frequency(double eps) {
        double index = Math.sqrt(eps);
        double near = (order - 0.25) * Math.PI;
        double wall = new BrentSolver(1e-15, 1e-14, 0)
                .solve(
                        200,
                        x -> {
                            double rod = x * rodDiameter / diameter;
                            double field = BesselJ.value(0, rod) * y0(x) - y0(rod) * BesselJ.value(0, x);
                            double slope = BesselJ.value(1, rod) * y0(x) - y1(rod) * BesselJ.value(0, x);
                            return index * BesselJ.value(1, index * rod) * field
                                    - BesselJ.value(0, index * rod) * slope;
                        },
                        near - 1.5,
                        near + 0.5);
        return wall * 299_792_458 / (Math.PI * diameter);
    }

    /** The resonance, with the rod's loss from the imaginary part of the frequency, f(ε′ − jε″) ≈ f − jε″ df/dε. */
    Circuit loaded(double eps, double loss, double wallQ) {
        double hz = frequency(eps);
        double slope = (frequency(eps + 1e-3) - frequency(eps - 1e-3)) / 2e-3;
        double q = 1 / (1 / wallQ - 2 * loss * slope / hz);
        // The ports take the same power whatever is inside.
        return new Circuit(hz, q, 0.04 * q / wallQ);
    }

    /** The sweep of that resonance in transmission. */
    Sweep sweep(double eps, double loss) {
        Circuit circuit = loaded(eps, loss, 9000);
        return Circuit.sweep(SParameter.S21, circuit.span(2.5, 201), 5e-9, circuit::transmission);
    }
}
