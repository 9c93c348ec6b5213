package org.permitta.correction.airgap.internal;

import org.permitta.core.Details;
import org.permitta.core.InputException;
import org.permitta.core.Parameter;
import org.permitta.core.analysis.Options;
import org.permitta.core.line.Fixture;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;

/**
 * The gaps around a specimen, from its measured dimensions.
 *
 * @param ratio G/M: in coax (ln(D2/D1) + ln(D4/D3))/ln(D3/D2), in a guide (b − d)/d
 * @param details the gaps' sizes
 */
record Gaps(double ratio, Details details) {
    static final Setting<Double> INNER_DIAMETER = dimension(
            "specimen-inner-diameter", "Specimen's bore", Fixture.Kind.COAX, "The diameter of the specimen's bore.");
    static final Setting<Double> OUTER_DIAMETER = dimension(
            "specimen-outer-diameter", "Specimen's diameter", Fixture.Kind.COAX, "The specimen's outer diameter.");
    static final Setting<Double> HEIGHT = dimension(
            "specimen-height",
            "Specimen's height",
            Fixture.Kind.WAVEGUIDE,
            "The specimen's size between the broad walls.");
    static final Setting<Double> WIDTH = dimension(
            "specimen-width",
            "Specimen's width",
            Fixture.Kind.WAVEGUIDE,
            "The specimen's size between the narrow walls; recorded only, since the field vanishes there.");

    /** Dimensions in inches and in millimetres differ by rounding. */
    private static final double ROUNDING = 1e-9;

    private static Setting<Double> dimension(String name, String label, Fixture.Kind kind, String help) {
        return Setting.quantity(name, label, Dimension.LENGTH, help)
                .positive()
                .measured()
                .relevantWhen(settings -> settings.find(Options.FIXTURE)
                        .map(fixture -> fixture.kind() == kind)
                        .orElse(true));
    }

    static Gaps of(Problem problem) {
        Fixture fixture = problem.fixture();
        if (fixture.coaxSize().isPresent()) {
            return inCoax(problem, fixture.coaxSize().orElseThrow());
        }
        return inGuide(
                problem,
                fixture.guideSize()
                        .orElseThrow(() -> InputException.of(
                                        "The air-gap correction needs the line's dimensions, which '%s' does not give. "
                                                + "Use a preset, coax:3.04mm,7mm or waveguide:22.86mm,10.16mm.",
                                        fixture)
                                .in(Options.FIXTURE.name())));
    }

    private static Gaps inCoax(Problem problem, Fixture.CoaxSize line) {
        double bore = problem.settings().find(INNER_DIAMETER).orElse(line.innerDiameter());
        double diameter = problem.settings().find(OUTER_DIAMETER).orElse(line.outerDiameter());
        require(
                problem,
                bore + ROUNDING >= line.innerDiameter(),
                INNER_DIAMETER,
                bore,
                "less than the inner conductor's",
                line.innerDiameter());
        require(
                problem,
                diameter - ROUNDING <= line.outerDiameter(),
                OUTER_DIAMETER,
                diameter,
                "more than the outer conductor's",
                line.outerDiameter());
        require(
                problem,
                bore < diameter,
                INNER_DIAMETER,
                bore,
                "no less than the specimen's outer diameter,",
                diameter);
        return new Gaps(
                (Math.log(bore / line.innerDiameter()) + Math.log(line.outerDiameter() / diameter))
                        / Math.log(diameter / bore),
                Details.NONE
                        .and(gap("inner_gap_m", "Gap at the inner conductor", (bore - line.innerDiameter()) / 2))
                        .and(gap("outer_gap_m", "Gap at the outer conductor", (line.outerDiameter() - diameter) / 2)));
    }

    private static Gaps inGuide(Problem problem, Fixture.GuideSize guide) {
        double height = problem.settings().find(HEIGHT).orElse(guide.height());
        double width = problem.settings().find(WIDTH).orElse(guide.width());
        require(problem, height - ROUNDING <= guide.height(), HEIGHT, height, "more than the guide's", guide.height());
        require(problem, width - ROUNDING <= guide.width(), WIDTH, width, "more than the guide's", guide.width());
        Details details = Details.NONE.and(gap("broad_wall_gap_m", "Gap at the broad wall", guide.height() - height));
        if (problem.settings().has(WIDTH)) {
            details = details.and(gap("narrow_wall_gap_m", "Gap at the narrow wall", guide.width() - width));
        }
        return new Gaps((guide.height() - height) / height, details);
    }

    private static Parameter gap(String key, String label, double metres) {
        return Parameter.of(key, label, Dimension.LENGTH, Math.rint(metres / ROUNDING) * ROUNDING);
    }

    /** A perturbed dimension may overlap the wall; leaving it so keeps the uncertainty symmetric. */
    private static void require(
            Problem problem, boolean fits, Setting<Double> setting, double value, String comparison, double limit) {
        if (!fits && !problem.isPerturbed()) {
            throw InputException.of(
                            "%s is %s, which is %s %s: the specimen would not fit. Check it and the fixture.",
                            setting.name(), Dimension.LENGTH.format(value), comparison, Dimension.LENGTH.format(limit))
                    .in(setting.name());
        }
    }
}
