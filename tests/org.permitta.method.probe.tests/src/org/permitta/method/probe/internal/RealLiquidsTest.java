package org.permitta.method.probe.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permitta.core.Band;
import org.permitta.core.Details;
import org.permitta.core.Statistics;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.setting.Settings;

/** Validation on the methanol measurements of Yoon, Maerzke, Currier and Findikoglu (PyOECP), against Barthel's model. */
class RealLiquidsTest {
    private static final String HIGH = "probe:0.3mm,0.8mm,2.1";
    private static final String LOW = "probe:1mm,3.8mm,2.1";

    private static Bench methanol(String band, String fixture, String... more) {
        Path folder = Path.of(System.getProperty("permitta.data", ""), "measured", "pyoecp-probe", band);
        assumeTrue(Files.isDirectory(folder), "permitta.data does not hold the probe measurements");
        Bench bench = Bench.at25(fixture);
        for (String name : Stream.concat(Stream.of("Methanol", "Short", "Open", "Water"), Stream.of(more))
                .toList()) {
            Source file = Source.load(folder.resolve("S11" + name + ".csv"));
            bench = bench.give(
                    name.equals("Methanol") ? "sweep" : name.toLowerCase(Locale.ROOT),
                    band.equals("low") ? file.withOptions(Settings.NONE.with(SweepFiles.COLUMNS, "Hz,re,im")) : file);
        }
        return bench;
    }

    private static double median(Result result, String band) {
        int[] points = result.spectrum().frequencies().within(Band.parse(band));
        return Statistics.median(points.length, k -> Bench.error(result, SimulatedProbe::methanol, points[k]));
    }

    @ParameterizedTest
    @CsvSource({"integral,", "rational,", "integral,Acetone"})
    void methanolMatchesItsModelUpTo40Gigahertz(String model, @Nullable String fourth) {
        String[] more = Stream.ofNullable(fourth).toArray(String[]::new);
        Result result = methanol("high", HIGH, more).set("model", model).result();
        Bench.assertUnder(0.01, median(result, "0.2GHz..5GHz"), model + " " + fourth + " below 5 GHz");
        Bench.assertUnder(0.03, median(result, "5GHz..40GHz"), model + " " + fourth + " above 5 GHz");
    }

    @ParameterizedTest
    @ValueSource(strings = {LOW, "probe"})
    void acetoneFitsTheLowBandProbesRadius(String fixture) {
        Result result = methanol("low", fixture, "Acetone").result();
        Bench.assertUnder(0.015, median(result, "50MHz..3GHz"), "Fitted " + fixture);
        Bench.assertUnder(0.02, Bench.worst(result, SimulatedProbe::methanol), "Worst, fitted " + fixture);
    }

    @ParameterizedTest
    @CsvSource({"low,'" + LOW + "'", "low,probe", "high,probe"})
    void whatAWrongOrMissingSizeSpoilsIsFlagged(String band, String fixture) {
        Result result = methanol(band, fixture).result();
        assertTrue(Bench.worst(result, SimulatedProbe::methanol) > 0.06);
        assertTrue(Bench.unflagged(result).count() > 90);
        // The flag's 2 %, and the 1.5 % by which this methanol differs from the model anyway.
        Bench.assertUnder(
                0.035, Bench.worstUnflagged(result, SimulatedProbe::methanol), "Unflagged " + band + " " + fixture);
    }

    @ParameterizedTest
    @CsvSource({"2,0.05", "'',0.05"})
    void aMaterialModelFindsMethanolsRelaxation(String poles, double share) {
        // Barthel's 51.5 ps is 3.09 GHz and NPL gives 3.14 GHz.
        Details fit = methanol("high", HIGH)
                .set("uncertainty", "linear")
                .set("fit.poles", poles)
                .tool("fit");
        double hz = fit.parameter("eps_relaxation_1_hz").orElseThrow().value();
        Bench.assertUnder(share, Math.abs(hz / 3.1e9 - 1), "Relaxation at " + hz + " Hz, poles " + poles);
    }
}
