package org.permitta.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.permitta.cli.internal.syntax.Option;
import org.permitta.core.Attachment;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.Flags;
import org.permitta.core.Frequencies;
import org.permitta.core.Parameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Table;
import org.permitta.core.Trace;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.analysis.Result;
import org.permitta.core.correction.Corrected;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.line.Fixture;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Trait;
import org.permitta.core.tool.Tool;
import org.permitta.project.ProjectFile;

/** Commands, options and help that follow from a descriptor alone. */
class PlugInCommandsTest extends CommandTestCase {
    private static final Setting<Double> DEPTH = Setting.quantity(
                    "depth", "Depth", Dimension.LENGTH, "How deep it lies.")
            .orElse("1mm");
    private static final Setting<Boolean> STRICT = Setting.toggle("strict", "Strict", "Fail the check.");
    private static final Input OTHER = Input.of("other", "Other", Input.Kind.MEASURED, "Any sweep.");

    @BeforeEach
    void installATool() {
        install(Tool.class, new Tool() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("gauge", "Gauge", "Reports a depth.")
                        .withSettings(DEPTH, STRICT)
                        .withTraits(Trait.SWEEP_OPTIONAL, Trait.NO_LENGTH);
            }

            @Override
            public Details run(Problem problem, Optional<Result> material) {
                Details details = Details.NONE
                        .and(new Parameter(
                                "depth_m",
                                "Depth",
                                Dimension.LENGTH,
                                problem.settings().get(DEPTH),
                                2e-5))
                        .and(new Attachment("Log", "csv", () -> new byte[] {'L'}))
                        .and(new Table("Marks", List.of("mark"), List.of(List.of("=1+1"))));
                return problem.settings().get(STRICT)
                        ? details.and(Finding.failure("deep", "Too deep.", "Lift it."))
                        : details;
            }
        });
    }

    @Test
    void aToolIsACommandWithItsSettingsAsOptions() throws IOException {
        permitta("gauge --depth 0.2in --out marks.csv --attachment log.csv")
                .done()
                .says("Depth 5.080 ± 0.020 mm");
        assertEquals("mark\n'=1+1\n", read("marks.csv"));
        assertEquals("L", read("log.csv"));
        String json = permitta("gauge --json").done().out().replaceAll("\\s", "");
        assertTrue(json.startsWith("{\"depth_m\":0.001,\"u_depth_m\":"), json);
        permitta("gauge --depth 3").refused(1, "--depth", "no unit");
        permitta("gauge --out plot.png").refused(1, "nothing to plot");
    }

    @Test
    void aFailedCheckIsShownAndGivesStatusOne() {
        assertEquals(
                1,
                permitta("gauge --strict").says("failure Too deep.", "Lift it.").status());
        permitta("gauge --strict no").done();
    }

    @Test
    void savingAttachesTheToolToTheProject() {
        permitta("gauge ptfe-coax.permitta --depth 7mm --save ptfe-coax.permitta")
                .done();
        permitta("gauge ptfe-coax.permitta").done().says("7.000");
        Measurement saved =
                ProjectFile.load(file("ptfe-coax.permitta")).measurements().getFirst();
        assertEquals(List.of("gauge"), saved.settings().get(Options.TOOLS));
    }

    @Test
    void aMethodWithItsOwnFrequenciesIsACommandThatNeedsNoFile() {
        Setting<Double> shift = Setting.quantity("shift", "Shift", Dimension.NUMBER, "Of the peak.")
                .measured();
        install(ExtractionMethod.class, new ExtractionMethod() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("ring", "Ring", "ε is twice the shift.")
                        .inFixtures(Fixture.Kind.CAVITY)
                        .withSettings(shift)
                        .withTraits(Trait.OWN_FREQUENCIES, Trait.SWEEP_OPTIONAL, Trait.NO_LENGTH, Trait.NOT_TWO_PORT);
            }

            @Override
            public Extraction extract(Problem problem) {
                Complex eps = new Complex(2 * problem.settings().get(shift));
                return Extraction.of(Spectrum.dielectric(Frequencies.of(3e9), Trace.constant(1, eps)));
            }
        });
        permitta("ring --shift 1.5 --shift-uncertainty 0.1 --save r.permitta")
                .done()
                .says("ε′ 3.00 ± 0.20");
        permitta("ring r.permitta --json").done().says("\"eps_real\": 3,", "\"u_eps_real\"", "\"frequency_hz\"");
        assertEquals(
                4,
                permitta("extract --method ring --set shift=2 --out -").done().median("eps_real"));
        permitta("help ring").done().says("--shift NUMBER ± Of the peak.", "--NAME-uncertainty");
    }

    @Test
    void calibrateRunsAStepAndSavesWhatItOffers() throws IOException {
        install(SweepCorrection.class, new SweepCorrection() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("swap", "Swap", "Takes the other sweep.").withInputs(OTHER);
            }

            @Override
            public Stage stage() {
                return Stage.ERROR_CORRECTION;
            }

            @Override
            public Corrected<Sweep> correct(Problem problem) {
                Attachment terms = new Attachment("Terms", "cal", () -> new byte[] {'T'});
                return new Corrected<>(problem.sweep(OTHER), Flags.NONE, Details.NONE.and(terms));
            }
        });
        assertArrayEquals(
                permitta("convert empty-coax.s2p --out -").touchstone(),
                permitta("calibrate ptfe-coax.s2p --kind swap --standard other=empty-coax.s2p --out -")
                        .done()
                        .touchstone());
        permitta("calibrate --kind swap --standard other=empty-coax.s2p --save-calibration a.cal")
                .done();
        assertEquals("T", read("a.cal"));
        permitta("calibrate ptfe-coax.s2p --out -").refused(2, "--kind", "swap");
        permitta("help swap").done().says("--step swap", "other=FILE Any sweep.");
    }

    @Test
    void helpAndTheListKnowEveryPlugIn() {
        permitta("--help").done().says("gauge Reports a depth.");
        permitta("gauge --help").done().says("--depth LENGTH How deep it lies. Default: 1mm.");
        permitta("help nrw").done().says("--method nrw", "branch=N");
        List<String> listed =
                permitta("plugins").done().out().replaceAll(" +", " ").lines().toList();
        assertTrue(listed.containsAll(List.of("gauge tool", "nrw method", "csv exporter")), listed.toString());
    }

    @Test
    void everyCommandHasHelpAndExtractHasEveryOptionOfAMeasurement() {
        for (String command : Commands.BUILT_IN) {
            permitta("help " + command).done().says("Usage: permitta " + command);
        }
        Run help = permitta("extract -h").done();
        Option.withCompanions(Options.ALL.settings()).forEach(setting -> help.says("--" + setting.name() + " "));
    }
}
