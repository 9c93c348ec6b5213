package org.permitta.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Options;
import org.permitta.core.line.ExplicitSolution;
import org.permitta.core.line.Fixture;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/** What users type: quantities, fixtures, bands and complex numbers. */
class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LENGTH|5mm|0.005",
                "LENGTH|5 mm|0.005",
                "LENGTH|5,0mm|0.005",
                "LENGTH|0,125 MM|0.000125",
                "LENGTH|0.2in|0.00508",
                "LENGTH|10mil|0.000254",
                "LENGTH|1e-3m|0.001",
                "FREQUENCY|8.2ghz|8.2e9",
                "FREQUENCY|300 kHz|3e5",
                "TEMPERATURE|25C|298.15",
                "TEMPERATURE|25 °C|298.15",
                "TEMPERATURE|300K|300",
                "NUMBER|1.5%|0.015"
            })
    void quantitiesAreReadIntoSi(Dimension dimension, String text, double expected) {
        assertEquals(expected, dimension.parse(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5|has no unit", "5GHz|not a unit of a length", "1,000mm|could mean", "five|not a length"})
    void doubtfulLengthsAreRefusedWithTheCause(String text, String cause) {
        InputException refused = assertThrows(InputException.class, () -> Options.LENGTH.parse(text));
        assertTrue(refused.getMessage().contains(cause), refused.getMessage());
        assertEquals(Optional.of("length"), refused.field());
    }

    @Test
    void everyValueSurvivesBeingWrittenAsText() {
        Random random = new Random(1);
        for (Dimension dimension : Dimension.values()) {
            for (int n = 0; n < 200; n++) {
                double value = random.nextGaussian() * Math.pow(10, random.nextInt(-14, 12));
                assertEquals(value, dimension.parse(dimension.toText(value)), dimension.toText(value));
            }
        }
    }

    @Test
    void valueIsShownToTheDigitsOfItsUncertainty() {
        assertEquals("164.615 ± 0.023 mm", Dimension.LENGTH.format(0.16461512, 2.31e-5));
        assertEquals("8.2 GHz", Dimension.FREQUENCY.format(8.2e9));
    }

    @ParameterizedTest
    @CsvSource({
        "WR-650,0.908",
        "wr284,2.078",
        "WR-90,6.557",
        "WR-28,21.077",
        "WR-10,59.014",
        "cutoff:5.26GHz,5.26",
        "coax-N,0"
    })
    void guidesHaveTheirTabulatedCutoffs(String name, double gigahertz) {
        assertEquals(gigahertz, Fixture.parse(name).cutoffHz() / 1e9, 0.001);
    }

    @Test
    void dimensionsMayHaveDecimalCommas() {
        assertEquals(Fixture.parse("coax-7mm"), Fixture.parse("coax:3,04mm,7mm"));
        assertEquals(
                Optional.of(new Fixture.ProbeSize(0.3e-3, 0.8e-3, 2.1)),
                Fixture.parse("probe:0.3mm,0.8mm,2.1").probeSize());
        assertThrows(InputException.class, () -> Fixture.parse("coax:7mm,3.04mm"));
    }

    @ParameterizedTest
    @CsvSource({"4-0.2j,4,-0.2", "4 - j0.2,4,-0.2", "2.1,2.1,0", "-1,-1,0", "0.5j,0,0.5", "1e-3+2e-3i,0.001,0.002"})
    void complexNumbersAreReadInEitherOrder(String text, double real, double imaginary) {
        assertEquals(new Complex(real, imaginary), Setting.complex("z", "z", "").parse(text));
    }

    @Test
    void scopedSettingOutranksTheBareOneForItsOwnerAlone() {
        Settings settings = Settings.NONE.with("branch", "1").with("nrw.branch", "2");
        assertEquals(2, settings.scopedTo("nrw").get(ExplicitSolution.BRANCH));
        assertEquals(1, settings.scopedTo("nist").get(ExplicitSolution.BRANCH));
    }
}
