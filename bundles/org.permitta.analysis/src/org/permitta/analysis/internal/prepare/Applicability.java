package org.permitta.analysis.internal.prepare;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.permitta.core.InputException;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Options;
import org.permitta.core.line.Fixture;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Trait;

/** Says why a plug-in cannot be used, from what it declares. */
public final class Applicability {
    private Applicability() {}

    /** The first need of a method, correction or tool that a problem does not meet. */
    public static Optional<InputException> of(Descriptor plugIn, Problem problem, boolean isMethod) {
        try {
            checkFixture(plugIn, problem, isMethod);
            if (problem.findSweep().isPresent() || !plugIn.has(Trait.SWEEP_OPTIONAL)) {
                checkSweep(plugIn, problem.sweep());
            }
            if (isMethod && !plugIn.has(Trait.NO_LENGTH)) {
                problem.placement();
            }
            return Optional.empty();
        } catch (InputException reason) {
            return Optional.of(reason);
        }
    }

    /** The fixtures that a method works in. */
    public static List<Fixture.Kind> fixturesOf(Descriptor method) {
        return method.fixtures().isEmpty()
                ? Arrays.stream(Fixture.Kind.values())
                        .filter(Fixture.Kind::isLine)
                        .toList()
                : method.fixtures();
    }

    private static void checkFixture(Descriptor plugIn, Problem problem, boolean isMethod) {
        List<Fixture.Kind> kinds = isMethod ? fixturesOf(plugIn) : plugIn.fixtures();
        if (kinds.size() == 1 && problem.findFixture().isEmpty()) {
            throw InputException.of(
                            "%s is for the fixture %s: say so with --fixture.",
                            plugIn.name(),
                            kinds.getFirst().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .in(Options.FIXTURE.name());
        }
        if (!kinds.isEmpty() && !kinds.contains(problem.fixture().kind())) {
            throw InputException.of(
                            "%s is for the fixture %s, not %s.",
                            plugIn.name(),
                            kinds.stream().map(Fixture.Kind::noun).collect(Collectors.joining(" or ")),
                            problem.fixture().kind().noun())
                    .in(Options.FIXTURE.name());
        }
    }

    private static void checkSweep(Descriptor plugIn, Sweep sweep) {
        if (sweep.isMagnitudesOnly() && !plugIn.has(Trait.MAGNITUDES_SUFFICE)) {
            throw InputException.of(
                            "%s needs magnitude and phase, but the phase is missing from this file. Export it from the "
                                    + "analyser as Touchstone (.s2p), or as real and imaginary parts.",
                            plugIn.name())
                    .in(Options.SWEEP.role());
        }
        if (!sweep.parameters().containsAll(plugIn.parameters())) {
            boolean onePort = sweep.parameters().equals(Set.of(SParameter.S11));
            throw InputException.of(
                            "%s needs %s, but this %s holds only %s. Give a two-port file, or add the rest with --s11 or --s21.",
                            plugIn.name(),
                            names(plugIn.parameters()),
                            onePort ? "one-port file" : "sweep",
                            names(sweep.parameters()))
                    .in(Options.SWEEP.role());
        }
    }

    private static String names(Collection<SParameter> parameters) {
        return parameters.stream().map(SParameter::name).collect(Collectors.joining(" and "));
    }
}
