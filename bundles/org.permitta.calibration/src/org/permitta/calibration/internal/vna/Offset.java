package org.permitta.calibration.internal.vna;

import static org.permitta.core.Complexes.over;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.calibration.internal.network.TwoPort;
import org.permitta.core.Complexes;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Line;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/**
 * The piece of line in front of a standard, in the model that makers of calibration kits use.
 *
 * <pre>
 * αl = loss · delay/(2 Z0) · √(f/1 GHz)      βl = ω · delay + αl      Zc = Z0 + (1 − j) loss/(2ω) · √(f/1 GHz)
 * </pre>
 *
 * In a waveguide the delay is the length over the speed of light, and βl shrinks by √(1 − (fc/f)²).
 */
record Offset(Setting<Double> delay, Setting<Double> loss, Setting<Double> impedance) {
    static Offset of(String role, String label) {
        return new Offset(
                Kit.coefficient(role + "-delay", label + " delay", Dimension.TIME, "The one-way delay of its offset.")
                        .measured(),
                Kit.coefficient(role + "-loss", label + " loss", Dimension.NUMBER, "The loss of its offset, in GΩ/s.")
                        .notNegative(),
                Kit.coefficient(
                                role + "-z0",
                                label + " offset Z0",
                                Dimension.RESISTANCE,
                                "The impedance of its offset; that of the system unless set.")
                        .positive());
    }

    Stream<Setting<Double>> settings() {
        return Stream.of(delay, loss, impedance);
    }

    /** The offset as a two-port between ports of the system's impedance, by frequency. */
    DoubleFunction<TwoPort> model(Problem problem) {
        Settings given = Kit.coefficients(problem.settings());
        double seconds = given.find(delay).orElse(0.0);
        double ohmsPerSecond = given.find(loss).orElse(0.0) * 1e9;
        double system = given.get(Kit.IMPEDANCE);
        double z0 = given.find(impedance).orElse(system);
        double cutoffHz = problem.findFixture().map(Fixture::cutoffHz).orElse(0.0);
        return hz -> {
            if (seconds == 0 || hz == 0) {
                return TwoPort.THRU;
            }
            double skin = ohmsPerSecond * Math.sqrt(hz / 1e9);
            double alpha = skin * seconds / (2 * z0);
            double beta = 2 * Math.PI * Math.sqrt(hz * hz - cutoffHz * cutoffHz) * seconds + alpha;
            Complex zc = new Complex(1, -1).multiply(skin / (4 * Math.PI * hz)).add(z0);
            Line.Response line = Line.Response.of(
                    over(zc.subtract(system), zc.add(system)), Complexes.exp(new Complex(-alpha, -beta)));
            return new TwoPort(line.s11(), line.s21(), line.s21(), line.s11());
        };
    }
}
