package org.permitta.testkit;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.TraceUncertainty;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Settings;
import org.permitta.core.setting.Trait;

/**
 * The suite that Permitta's own line methods pass: seeded random specimens, up to ten wavelengths long, with offsets, in
 * coax, waveguide and free space, simulated by a {@link Cascade}. It needs no test framework and no running Permitta.
 *
 * <pre>
 * RoundTrip.of(new MyMethod()).verify();
 * </pre>
 */
public final class RoundTrip {
    private static final List<Setup> SETUPS = List.of(
            new Setup("coax-7mm", 0.5e9, 18e9),
            new Setup("WR-90", 8.2e9, 12.4e9),
            new Setup("free-space", 26.5e9, 40e9),
            new Setup("WR-284", 2.6e9, 3.95e9));
    private static final int POINTS = 201;
    private static final double MOST_ABSORPTION_DB = 30;

    private record Setup(String fixture, double fromHz, double toHz) {}

    private final ExtractionMethod method;
    private Settings settings = Settings.NONE;
    private double wavelengths = 10;
    private double tolerance = 1e-6;
    private int cases = 40;
    private long seed = 1;
    private boolean forwardOnly;

    private RoundTrip(ExtractionMethod method) {
        this.method = method;
    }

    /** The suite for a two-port method: magnetic specimens if it yields μ, and only the fixtures it declares. */
    public static RoundTrip of(ExtractionMethod method) {
        return new RoundTrip(method);
    }

    /** Gives the method these settings. */
    public RoundTrip withSettings(Settings values) {
        settings = values;
        return this;
    }

    /** Limits the specimens' length, for a method that needs short ones. */
    public RoundTrip upToWavelengths(double most) {
        wavelengths = most;
        return this;
    }

    /** Allows this relative error, for an approximate method; 1e-6 unless set. */
    public RoundTrip within(double relativeError) {
        tolerance = relativeError;
        return this;
    }

    /** Draws so many specimens from this seed. */
    public RoundTrip withCases(int count, long randomSeed) {
        cases = count;
        seed = randomSeed;
        return this;
    }

    /** Leaves out S12 and S22. */
    public RoundTrip forwardOnly() {
        forwardOnly = true;
        return this;
    }

    /**
     * Runs the suite.
     *
     * @throws AssertionError naming the specimen, the frequency and both values, at the first that is not recovered
     */
    public void verify() {
        List<Fixture.Kind> declared = method.descriptor().fixtures();
        List<Setup> setups = SETUPS.stream()
                .filter(setup -> declared.isEmpty()
                        || declared.contains(Fixture.parse(setup.fixture).kind()))
                .toList();
        if (setups.isEmpty()) {
            throw new AssertionError(
                    method.descriptor().id() + " declares no line fixture, so this suite cannot test it");
        }
        Random random = new Random(seed);
        for (int n = 0; n < cases; n++) {
            verify(setups.get(n % setups.size()), random, n < setups.size());
        }
    }

    private void verify(Setup setup, Random random, boolean longest) {
        Fixture fixture = Fixture.parse(setup.fixture);
        Complex eps = lossy(logUniform(random, 1.5, 30), random);
        Complex mu = method.descriptor().has(Trait.YIELDS_MU) ? lossy(logUniform(random, 1, 5), random) : Complex.ONE;
        Cascade empty = Cascade.in(fixture);
        double wavelength = empty.wavelength(setup.toHz, eps.multiply(mu));
        double length = Math.min(
                wavelength * (longest ? wavelengths : logUniform(random, wavelengths / 100, wavelengths)),
                empty.lengthAbsorbing(MOST_ABSORPTION_DB, setup.toHz, eps.multiply(mu)));
        Placement placement = new Placement(length, random.nextDouble(0.03), random.nextDouble(0.03));
        Sweep sweep = empty.line(placement.offset1())
                .slab(eps, mu, length)
                .line(placement.offset2())
                .sweep(Frequencies.linear(setup.fromHz, setup.toHz, POINTS));
        for (SParameter parameter : sweep.parameters()) {
            sweep = sweep.withUncertainty(parameter, TraceUncertainty.circular(POINTS, i -> 0.002));
        }
        Problem problem = Problem.of(forwardOnly ? Imperfections.forwardOnly(sweep) : sweep, fixture, placement);
        Spectrum found = method.extract(problem.withSettings(settings)).spectrum();
        String specimen = String.format(
                Locale.ROOT,
                "%s in %s, %.2f wavelengths, %s",
                method.descriptor().id(),
                fixture,
                length / wavelength,
                placement);
        if (found.size() != POINTS) {
            throw new AssertionError(specimen + ": " + found.size() + " points for " + POINTS + " frequencies");
        }
        for (int i = 0; i < POINTS; i++) {
            check(specimen + ": ε", found.frequencies().hz(i), eps, found.eps().get(i));
            check(specimen + ": μ", found.frequencies().hz(i), mu, found.mu().get(i));
        }
    }

    private void check(String what, double frequencyHz, Complex expected, Complex found) {
        if (!(found.subtract(expected).abs() <= tolerance * expected.abs())) {
            throw new AssertionError(
                    what + " at " + Dimension.FREQUENCY.format(frequencyHz) + " is " + found + ", not " + expected);
        }
    }

    private static Complex lossy(double real, Random random) {
        return new Complex(real, -real * logUniform(random, 1e-4, 0.3));
    }

    private static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
