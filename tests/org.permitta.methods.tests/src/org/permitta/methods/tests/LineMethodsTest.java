package org.permitta.methods.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.permitta.core.Complexes;
import org.permitta.core.Flag;
import org.permitta.core.Frequencies;
import org.permitta.core.Property;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Settings;
import org.permitta.testkit.Cascade;
import org.permitta.testkit.Imperfections;
import org.permitta.testkit.RoundTrip;

/** Validation of the four point-by-point line methods against an independent cascade and a published example. */
class LineMethodsTest {
    private static final Fixture GUIDE = Fixture.parse("WR-90");
    private static final Frequencies X_BAND = Frequencies.linear(8.2e9, 12.4e9, 201);

    static ExtractionMethod method(String id) throws InvalidSyntaxException {
        BundleContext context = FrameworkUtil.getBundle(LineMethodsTest.class).getBundleContext();
        return context.getServiceReferences(ExtractionMethod.class, null).stream()
                .map(context::getService)
                .filter(method -> method.descriptor().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nrw", "non-iterative", "nist", "astm"})
    void recoversTheCascadeInBothDirections(String id) throws InvalidSyntaxException {
        RoundTrip.of(method(id)).withCases(100, 1).verify();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nrw", "non-iterative", "nist", "astm"})
    void recoversTheCascadeFromForwardDataAlone(String id) throws InvalidSyntaxException {
        RoundTrip.of(method(id)).forwardOnly().withCases(40, 2).verify();
    }

    @ParameterizedTest
    @ValueSource(strings = {"transmission", "determinant"})
    void eitherNistEquationRecoversTheCascade(String equation) throws InvalidSyntaxException {
        RoundTrip.of(method("nist"))
                .withSettings(Settings.NONE.with("equation", equation))
                .withCases(40, 3)
                .verify();
    }

    @Test
    void applicationNoteExampleGivesItsRecomputedValues() throws InvalidSyntaxException {
        // Rohde & Schwarz RAC0607-0019, annexes 3 and 6, recomputed with the exact speed of light to four decimals.
        Sweep sweep = Sweep.over(Frequencies.of(8e9))
                .with(SParameter.S11, Trace.constant(1, Complexes.polar(0.856, Math.toRadians(163.2))))
                .with(SParameter.S21, Trace.constant(1, Complexes.polar(0.609, Math.toRadians(-140.5))));
        Problem problem = Problem.of(sweep, Fixture.parse("cutoff:5.26GHz"), new Placement(0.004, 0, 0))
                .withFilling(1);

        Spectrum nrw = method("nrw").extract(problem).spectrum();
        assertEquals(0, nrw.mu().get(0).subtract(new Complex(1.0811, -0.7876)).abs(), 1e-4);
        assertEquals(0, nrw.eps().get(0).subtract(new Complex(5.7202, 7.2080)).abs(), 1e-4);
        Spectrum dielectric = method("non-iterative").extract(problem).spectrum();
        assertEquals(
                0,
                dielectric.eps().get(0).subtract(new Complex(11.8617, 3.2874)).abs(),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nrw", "non-iterative", "nist", "astm"})
    void onlyTheSumOfTheOffsetsMattersWithBothDirections(String id) throws InvalidSyntaxException {
        Complex eps = new Complex(6, -0.3);
        Sweep sweep = Cascade.in(GUIDE)
                .line(0.004)
                .slab(eps, Complex.ONE, 0.009)
                .line(0.026)
                .sweep(X_BAND);
        Spectrum found = method(id)
                .extract(Problem.of(sweep, GUIDE, new Placement(0.009, 0.015, 0.015)))
                .spectrum();
        for (int i = 0; i < found.size(); i++) {
            assertEquals(0, found.eps().get(i).subtract(eps).abs(), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nrw", "non-iterative", "nist", "astm"})
    void noiseInTheFirstPointsDoesNotChangeTheBranch(String id) throws InvalidSyntaxException {
        Complex eps = new Complex(2.5, -0.02);
        Sweep clean = Cascade.in(GUIDE).slab(eps, Complex.ONE, 0.15).sweep(X_BAND);
        Sweep noise = Imperfections.noisy(clean, 1, new Random(4));
        Sweep sweep = clean;
        for (SParameter parameter : clean.parameters()) {
            sweep = sweep.with(
                    parameter,
                    Trace.of(
                            clean.size(),
                            i -> (i < 20 ? noise : clean).get(parameter).get(i)));
        }
        Spectrum found = method(id)
                .extract(Problem.of(sweep, GUIDE, new Placement(0.15, 0, 0)))
                .spectrum();
        for (int i = 20; i < found.size(); i++) {
            assertEquals(0, found.eps().get(i).subtract(eps).abs(), 1e-6);
        }
    }

    @Test
    void branchThatIsSetIsUsedAndFlaggedWhereTheDataDisagree() throws InvalidSyntaxException {
        Sweep sweep = Cascade.in(GUIDE)
                .slab(new Complex(2.5, -0.02), Complex.ONE, 0.004)
                .sweep(X_BAND);
        Problem problem = Problem.of(sweep, GUIDE, new Placement(0.004, 0, 0));
        Extraction forced = method("non-iterative").extract(problem.withSettings(Settings.NONE.with("branch", "1")));
        assertTrue(forced.spectrum().median(Property.EPS_REAL) > 50);
        assertEquals(X_BAND.size(), forced.flags().count(Flag.AMBIGUOUS_BRANCH));
        assertEquals(0, method("non-iterative").extract(problem).flags().count(Flag.AMBIGUOUS_BRANCH));
    }
}
