package org.permitta.method.probe.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.io.Source;

class LiquidsTest {
    private static void assertEps(double real, double loss, Reference liquid, double hz, double tolerance) {
        assertEquals(real, liquid.eps().apply(hz).getReal(), tolerance);
        assertEquals(loss, -liquid.eps().apply(hz).getImaginary(), tolerance);
    }

    private static Reference table(String text) {
        return new LiquidTable(Source.of("oil.csv", text.getBytes(StandardCharsets.UTF_8)))
                .over(Frequencies.of(1.5e9, 3e9));
    }

    @Test
    void waterAndSalineMatchSeparatelyComputedValues() {
        assertEps(62.799, 29.998, Liquids.water(25), 10e9, 1e-3);
        // Peyman's equations by hand: εs = 76.247, ωτ = 0.05049, α = 0.0102, σ = 1.5445 S/m.
        assertEps(76.00, 31.45, Liquids.saline(25, 0.154), 1e9, 1e-2);
    }

    @Test
    void theAlcoholsAreHalfRelaxedAtTheirTabulatedFrequencies() {
        assertEps((33.64 + 5.654) / 2, (33.64 - 5.654) / 2, Liquids.methanol(20), 2.822e9, 1e-9);
        assertEps((20.78 + 4.378) / 2, (20.78 - 4.378) / 2 + 0.044 * 2.01, Liquids.ethanol(50), 2.01e9, 1e-9);
        assertEps((33.64 + 32.66) / 2, 0, Liquids.methanol(22.5), 1, 0.01);
    }

    @Test
    void methanolPassesFromOneSourceToTheOtherWithoutAStep() {
        Reference methanol = Liquids.methanol(25);
        assertEquals(
                0,
                Remarks.deviation(methanol.eps().apply(5.0001e9), methanol.eps().apply(5e9)),
                1e-4);
        assertEquals(0, Remarks.deviation(methanol.eps().apply(20e9), SimulatedProbe.methanol(20e9)), 1e-9);
        assertTrue(methanol.isValid().test(20e9));
        assertFalse(Liquids.methanol(30).isValid().test(20e9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency_hz,eps_real,eps_loss\n1e9,4,1\n2e9,3,2",
                "# oil\nf/GHz;real;loss\n1,0;4;1\n2,0;3;2\n",
                "MHz\n2000 3 2\n\n1000 4 1"
            })
    void aTableIsInterpolatedAndValidOnlyBetweenItsRows(String text) {
        Reference oil = table(text);
        assertEps(3.5, 1.5, oil, 1.5e9, 1e-12);
        assertFalse(oil.isValid().test(3e9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e9,4,1/2e9,x,2|line 2",
                "1e9,4,-1/2e9,3,2|loss is negative",
                "1e9,4/2e9,3|fewer than three",
                "1,4,1/2,3,2|frequency unit",
                "1e9,4,1|two rows"
            })
    void aBadTableIsRefusedWithItsCause(String rows, String words) {
        String message = assertThrows(InputException.class, () -> table(rows.replace('/', '\n')))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
