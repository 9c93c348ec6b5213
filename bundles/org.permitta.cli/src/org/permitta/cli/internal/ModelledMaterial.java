package org.permitta.cli.internal;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.syntax.Option;
import org.permitta.cli.internal.syntax.UsageException;
import org.permitta.core.Frequencies;
import org.permitta.core.Spectrum;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;
import org.permitta.models.simulation.Recipe;

/** The ε and μ that {@code simulate}'s options describe: a constant each, plus relaxations and resonances. */
final class ModelledMaterial {
    private static final Setting<Complex> EPS = passive("eps", "ε, such as 4-0.2j; with terms, its limit above them.");
    private static final Setting<Complex> MU =
            passive("mu", "μ, in the same way.").orElse("1");
    private static final Setting<Double> TAN_DELTA = Setting.quantity(
                    "tan-delta", "Loss tangent", Dimension.NUMBER, "Adds this share of --eps as loss.")
            .notNegative()
            .orElse("0");
    private static final Setting<Double> CONDUCTIVITY = Setting.quantity(
                    "conductivity", "Conductivity", Dimension.CONDUCTIVITY, "Adds σ/(ωε0) to ε″.")
            .notNegative()
            .orElse("0S/m");
    private static final Option EPS_DEBYE = Option.repeated(
            "eps-debye",
            "STEP,F0",
            "Adds STEP/(1 + jf/F0) to ε, as in 10,3GHz. May be repeated, as may the next three.");
    private static final Option EPS_LORENTZ =
            Option.repeated("eps-lorentz", "STEP,F0,WIDTH", "Adds STEP·F0²/(F0² − f² + jf·WIDTH) to ε.");
    private static final Option MU_DEBYE = Option.repeated("mu-debye", "STEP,F0", "A relaxation of μ.");
    private static final Option MU_LORENTZ = Option.repeated("mu-lorentz", "STEP,F0,WIDTH", "A resonance of μ.");

    static final List<Option> OPTIONS = List.of(
            Option.of(EPS),
            Option.of(TAN_DELTA),
            Option.of(CONDUCTIVITY),
            Option.of(MU),
            EPS_DEBYE,
            EPS_LORENTZ,
            MU_DEBYE,
            MU_LORENTZ);

    private ModelledMaterial() {}

    private static Setting<Complex> passive(String name, String help) {
        return Setting.complex(name, name, help)
                .requiring(
                        value -> value.getImaginary() <= 0 && value.abs() > 0,
                        "other than zero, with loss as a negative imaginary part, as in 4-0.2j");
    }

    static Spectrum of(Arguments arguments, Frequencies frequencies) {
        Settings settings = arguments.settings(List.of(EPS, MU, TAN_DELTA, CONDUCTIVITY));
        Recipe eps = Recipe.of(settings.get(EPS))
                .withLossTangent(settings.get(TAN_DELTA))
                .withConductivity(settings.get(CONDUCTIVITY));
        Recipe mu = Recipe.of(settings.get(MU));
        return Spectrum.magnetic(
                frequencies,
                withTerms(eps, arguments, EPS_DEBYE, EPS_LORENTZ).at(frequencies),
                withTerms(mu, arguments, MU_DEBYE, MU_LORENTZ).at(frequencies));
    }

    private static Recipe withTerms(Recipe constant, Arguments arguments, Option debye, Option lorentz) {
        Recipe recipe = constant;
        for (String text : arguments.all(debye)) {
            Term term = Term.parse(debye, text);
            recipe = recipe.withRelaxation(term.step(), term.centreHz());
        }
        for (String text : arguments.all(lorentz)) {
            Term term = Term.parse(lorentz, text);
            recipe = recipe.withResonance(term.step(), term.centreHz(), term.widthHz());
        }
        return recipe;
    }

    private record Term(double step, double centreHz, double widthHz) {
        static Term parse(Option option, String text) {
            String[] parts = text.split(",", -1);
            if (parts.length != option.value().split(",").length) {
                throw new UsageException(option.typed() + " takes " + option.value() + ", not '" + text + "'.");
            }
            return new Term(
                    positive(option, Dimension.NUMBER, parts[0]),
                    positive(option, Dimension.FREQUENCY, parts[1]),
                    parts.length > 2 ? positive(option, Dimension.FREQUENCY, parts[2]) : 0);
        }

        private static double positive(Option option, Dimension dimension, String text) {
            return Setting.quantity(option.name(), "", dimension, "").positive().parse(text);
        }
    }
}
