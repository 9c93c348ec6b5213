package org.permitta.calibration.internal.vna;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.calibration.internal.network.Standards;
import org.permitta.calibration.internal.network.Text;
import org.permitta.calibration.internal.network.TwoPort;
import org.permitta.core.Complexes;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/** What the standards truly are: ideal, described by a kit's coefficients, or given as files, which come first. */
final class Kit {
    private static final String IDEAL = "ideal";

    private static final Setting<String> MODEL = Setting.choice(
            "standards",
            "Standards",
            List.of(IDEAL, "polynomial"),
            "Ideal, or described by the coefficients on the kit's data sheet; giving a coefficient implies polynomial.");

    static final Setting<Double> IMPEDANCE = coefficient(
                    "system-impedance",
                    "System impedance",
                    Dimension.RESISTANCE,
                    "The impedance that the coefficients refer to.")
            .positive()
            .orElse("50ohm");

    private static final List<Setting<Double>> CAPACITANCE =
            polynomial("open-c", "Open C", Dimension.CAPACITANCE, "fringing capacitance", "F", 27);
    private static final List<Setting<Double>> INDUCTANCE =
            polynomial("short-l", "Short L", Dimension.INDUCTANCE, "inductance", "H", 24);
    private static final Setting<Double> RESISTANCE = coefficient(
                    "load-resistance", "Load resistance", Dimension.RESISTANCE, "That of the system unless set.")
            .positive()
            .measured();
    private static final Setting<Boolean> OFFSET_SHORT = Setting.toggle(
                    "offset-short",
                    "Open is a second short",
                    "For waveguide, which has no open: that standard is a short behind open-delay.")
            .relevantWhen(Kit::isPolynomial);

    private static final Offset SHORT_OFFSET = Offset.of("short", "Short");
    private static final Offset OPEN_OFFSET = Offset.of("open", "Open");
    private static final Offset THRU_OFFSET = Offset.of("thru", "Thru");

    static final Input SHORT = definition("short", "Short");
    static final Input OPEN = definition("open", "Open");
    static final Input LOAD = definition("load", "Load");
    static final Input THRU = definition("thru", "Thru");

    private final Problem problem;
    private final Standards standards;
    private final Settings given;

    Kit(Problem problem, Standards standards) {
        this.problem = problem;
        this.standards = standards;
        given = coefficients(problem.settings());
    }

    static Setting<Double> coefficient(String name, String label, Dimension dimension, String help) {
        return Setting.quantity(name, label, dimension, help).relevantWhen(Kit::isPolynomial);
    }

    private static List<Setting<Double>> polynomial(
            String name, String label, Dimension dimension, String what, String unit, int exponent) {
        List<Setting<Double>> terms = new ArrayList<>();
        terms.add(coefficient(name + 0, label + 0, dimension, "Its " + what + " at zero frequency.")
                .measured());
        for (int power = 1; power <= 3; power++) {
            String help = Text.of(
                    "As the data sheet has it, in 1e-%d %s/Hz%s.",
                    exponent + 9 * (power - 1), unit, List.of("", "²", "³").get(power - 1));
            terms.add(coefficient(name + power, label + power, Dimension.NUMBER, help));
        }
        return terms;
    }

    static Input definition(String role, String label) {
        return Input.of(
                        role + "-definition",
                        label + ", maker's data",
                        Input.Kind.DEFINITION,
                        "Choose the file of this standard's true response, if the kit came with one.")
                .optional();
    }

    /** The settings that describe the short, the open and the load. */
    static Stream<Setting<?>> reflectionSettings() {
        return Stream.concat(Stream.of(MODEL), reflectionCoefficients());
    }

    /** Those, and the ones that describe the thru. */
    static Stream<Setting<?>> allSettings() {
        return Stream.concat(reflectionSettings(), THRU_OFFSET.settings());
    }

    private static Stream<Setting<?>> reflectionCoefficients() {
        List<Setting<?>> all = new ArrayList<>(INDUCTANCE);
        SHORT_OFFSET.settings().forEach(all::add);
        all.addAll(CAPACITANCE);
        OPEN_OFFSET.settings().forEach(all::add);
        all.addAll(List.of(OFFSET_SHORT, RESISTANCE, IMPEDANCE));
        return all.stream();
    }

    private static boolean isPolynomial(Settings settings) {
        return settings.has(MODEL)
                ? !settings.get(MODEL).equals(IDEAL)
                : allSettings().anyMatch(settings::has);
    }

    /** The settings to read coefficients from: none if the standards are said to be ideal. */
    static Settings coefficients(Settings settings) {
        return isPolynomial(settings) ? settings : Settings.NONE;
    }

    /** The true reflections of the short, the open and the load on a port. */
    List<Trace> reflections(SParameter port) {
        double z0 = given.get(IMPEDANCE);
        DoubleFunction<Complex> inductive = reactance(INDUCTANCE, 1e-24, 1 / z0);
        DoubleFunction<Complex> capacitive = reactance(CAPACITANCE, 1e-27, z0);
        DoubleFunction<Complex> shorted = hz -> inductive.apply(hz).negate();
        double ohms = given.find(RESISTANCE).orElse(z0);
        Trace load = Trace.constant(standards.size(), new Complex((ohms - z0) / (ohms + z0)));
        return List.of(
                defined(SHORT, port).orElseGet(() -> behind(SHORT_OFFSET, shorted)),
                defined(OPEN, port)
                        .orElseGet(() -> behind(OPEN_OFFSET, given.get(OFFSET_SHORT) ? shorted : capacitive)),
                defined(LOAD, port).orElse(load));
    }

    /** The true thru at each point. */
    IntFunction<TwoPort> thru() {
        if (standards.find(THRU).isPresent()) {
            Sweep defined = standards.get(THRU, S21, S12);
            return i -> TwoPort.at(defined, i);
        }
        DoubleFunction<TwoPort> model = THRU_OFFSET.model(problem);
        return i -> model.apply(standards.grid().hz(i));
    }

    private Optional<Trace> defined(Input definition, SParameter port) {
        return standards.find(definition).map(sweep -> standards.reflection(definition, port));
    }

    /** (1 − jx)/(1 + jx), where x is ω times the polynomial times the scale. */
    private DoubleFunction<Complex> reactance(List<Setting<Double>> polynomial, double firstUnit, double scale) {
        double[] c = polynomial.stream()
                .mapToDouble(term -> given.find(term).orElse(0.0))
                .toArray();
        return hz -> {
            double ghz = hz / 1e9;
            double value = c[0] + firstUnit * hz * (c[1] + ghz * (c[2] + ghz * c[3]));
            return Complexes.polar(1, -2 * Math.atan(2 * Math.PI * hz * value * scale));
        };
    }

    private Trace behind(Offset offset, DoubleFunction<Complex> termination) {
        DoubleFunction<TwoPort> model = offset.model(problem);
        return Trace.of(standards.size(), i -> {
            double hz = standards.grid().hz(i);
            TwoPort line = model.apply(hz);
            Complex end = termination.apply(hz);
            return line.s11()
                    .add(over(times(times(line.s21(), line.s12()), end), Complex.ONE.subtract(times(line.s22(), end))));
        });
    }
}
