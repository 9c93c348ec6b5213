package org.permitta.core.line;

import static org.permitta.core.Complexes.times;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Complexes;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.internal.survey.Symmetry;
import org.permitta.core.method.Problem;

/**
 * A slab's S-parameters at its own faces. Where both directions were measured they are combined so that only the sum
 * of the two offsets matters.
 */
public final class Faces {
    /** Below this agreement of S11 and S22 the stated position cannot be trusted for the sign of their mean. */
    private static final double TRUSTED = 0.7;

    private record Nominal(Trace reflection) {}

    private Faces() {}

    /** The reflection: √(S11 S22), its sign taken from the data, or S11 alone. */
    public static Trace reflection(Problem problem) {
        Sweep sweep = problem.sweep();
        if (!sweep.has(SParameter.S22)) {
            return shifted(
                    problem,
                    sweep.get(SParameter.S11)::get,
                    2 * problem.placement().offset1());
        }
        Trace nominal = problem.settle(
                        Nominal.class, () -> new Nominal(geometricMean(problem, arithmeticMean(problem))))
                .reflection();
        return problem.isPerturbed() ? geometricMean(problem, nominal) : nominal;
    }

    /** The transmission: (S21 + S12)/2, or S21 alone (ASTM D5568, equation 7). */
    public static Trace transmission(Problem problem) {
        Trace s21 = problem.sweep().get(SParameter.S21);
        Trace s12 = reverseTransmission(problem.sweep());
        return shifted(
                problem,
                i -> new Complex((s21.real(i) + s12.real(i)) / 2, (s21.imaginary(i) + s12.imaginary(i)) / 2),
                gap(problem));
    }

    /** S11 S22 − S21 S12 (ASTM D5568, equation 6). Without S22, the stated position gives it from S11. */
    public static Trace determinant(Problem problem) {
        Sweep sweep = problem.sweep();
        Placement placement = problem.placement();
        Trace s11 = sweep.get(SParameter.S11);
        Trace s21 = sweep.get(SParameter.S21);
        Trace s12 = reverseTransmission(sweep);
        Trace s22 = sweep.has(SParameter.S22)
                ? sweep.get(SParameter.S22)
                : shifted(problem, s11::get, 2 * (placement.offset1() - placement.offset2()));
        return shifted(
                problem, i -> times(s11.get(i), s22.get(i)).subtract(times(s21.get(i), s12.get(i))), 2 * gap(problem));
    }

    private static Trace reverseTransmission(Sweep sweep) {
        return sweep.get(sweep.has(SParameter.S12) ? SParameter.S12 : SParameter.S21);
    }

    private static Trace arithmeticMean(Problem problem) {
        Symmetry symmetry = new Symmetry(problem);
        double stated = problem.placement().offset1();
        double offset1 =
                !symmetry.isTelling() || symmetry.agreement(stated) > TRUSTED ? stated : symmetry.nearest(stated);
        Trace front = shifted(problem, problem.sweep().get(SParameter.S11)::get, 2 * offset1);
        Trace back = shifted(problem, problem.sweep().get(SParameter.S22)::get, 2 * (gap(problem) - offset1));
        return Trace.of(front.size(), i -> front.get(i).add(back.get(i)));
    }

    private static Trace geometricMean(Problem problem, Trace near) {
        Trace s11 = problem.sweep().get(SParameter.S11);
        Trace s22 = problem.sweep().get(SParameter.S22);
        Trace root = shifted(problem, i -> Complexes.sqrt(times(s11.get(i), s22.get(i))), gap(problem));
        return Trace.of(root.size(), i -> {
            double sign = root.real(i) * near.real(i) + root.imaginary(i) * near.imaginary(i) < 0 ? -1 : 1;
            return new Complex(sign * root.real(i), sign * root.imaginary(i));
        });
    }

    private static Trace shifted(Problem problem, IntFunction<Complex> value, double path) {
        Line line = problem.line();
        Frequencies frequencies = problem.frequencies();
        return Trace.of(frequencies.size(), i -> times(value.apply(i), line.delay(frequencies.hz(i), -path)));
    }

    private static double gap(Problem problem) {
        return problem.placement().offset1() + problem.placement().offset2();
    }
}
