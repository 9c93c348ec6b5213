package org.permitta.method.probe.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Complexes;
import org.permitta.core.Physics;

class ApertureTest {
    @ParameterizedTest
    @CsvSource({"78,10,4.81056,4.84161", "10,8,0.69337,0.66185"})
    void admittanceMatchesTheCheckValues(double real, double loss, double conductance, double susceptance) {
        // Validation: the Bessel integral, evaluated separately, for a = 0.456 mm, b = 1.49 mm, εc = 2.05 at 10 GHz.
        Complex y = new ApertureIntegral(0.456 / 1.49)
                .admittance(new Complex(real, -loss), Physics.wavenumber(10e9) * 1.49e-3, 2.05);
        assertEquals(conductance, y.getReal(), 1e-5);
        assertEquals(susceptance, y.getImaginary(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "5.5,-1.5,5.8703501,-0.4598900",
        "6.5,-1,6.7436877,-0.2443422",
        "12,-3,11.9654014,-1.7522659",
        "29,-5,28.9851448,-3.8608306"
    })
    void admittanceHoldsAtLargeElectricalSizes(double real, double imaginary, double conductance, double susceptance) {
        // Validation: the Bessel integral by brute-force quadrature with SciPy, for these kb, a/b = 0.3 and k0 b = εc =
        // 1.
        Complex x = new Complex(real, imaginary);
        Complex y = new ApertureIntegral(0.3).admittance(x.multiply(x), 1, 1);
        assertEquals(conductance, y.getReal(), 1e-6);
        assertEquals(susceptance, y.getImaginary(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.45, 0.7})
    void bothModelsInvertEveryPassiveMaterialOrFindItAmbiguous(double ratio) {
        ApertureIntegral integral = new ApertureIntegral(ratio);
        RationalModel rational = new RationalModel(integral);
        Random random = new Random(1);
        double worstRational = 0;
        for (int trial = 0; trial < 500; trial++) {
            // Up to half a wavelength across the gap, beyond which the result is flagged.
            double reach = Math.min(RationalModel.REACH, Math.PI / (1 - ratio)) * Math.pow(random.nextDouble(), 0.7);
            Complex eps = Complexes.polar(reach * reach, -Math.PI / 2 * Math.pow(random.nextDouble(), 2));
            Complex apparent = integral.apparent(eps, 1);
            Complex found = integral.permittivity(apparent, 1);
            if (integral.hasRival(found, 1)) {
                // Only a gap narrower than that of a 50 Ω line is ambiguous.
                assertTrue(ratio > 0.4 && reach > 3, eps::toString);
                continue;
            }
            assertEquals(0, Remarks.deviation(found, eps), 1e-8, eps::toString);
            worstRational = Math.max(worstRational, Remarks.deviation(rational.permittivity(apparent, 1), eps));
        }
        Bench.assertUnder(1e-4, worstRational, "Rational model against the integral");
    }
}
