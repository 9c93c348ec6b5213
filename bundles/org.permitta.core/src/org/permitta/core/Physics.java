package org.permitta.core;

/** Physical constants in SI units (CODATA 2018). */
public final class Physics {
    /** Speed of light in vacuum, m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458.0;

    /** Permittivity of vacuum, F/m. */
    public static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;

    /** Impedance of vacuum, Ω. */
    public static final double VACUUM_IMPEDANCE = 376.730313668;

    /** Relative permittivity of laboratory air. */
    public static final double AIR_PERMITTIVITY = 1.000536;

    private Physics() {}

    /** The wavenumber in vacuum, k0 = ω/c, in rad/m. */
    public static double wavenumber(double frequencyHz) {
        return frequencyHz * (2 * Math.PI / SPEED_OF_LIGHT);
    }
}
