package org.permitta.workbench.internal.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.line.Fixture;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;
import org.permitta.core.setting.Trait;
import org.permitta.workbench.internal.session.Results;

/** Leads the user from a bare file to a result by saying what is lacking. */
public final class Guide {
    /** What a result needs, in the order it is asked for. */
    public enum Need {
        SWEEP,
        FIXTURE,
        LENGTH
    }

    private Guide() {}

    /** The first thing that the specimen lacks. */
    public static Optional<Need> need(Desk desk) {
        Optional<Fixture> fixture = desk.results().fixture();
        if (!hasSweep(desk)
                && fixture.filter(known -> worksWithoutSweep(desk, known)).isEmpty()) {
            return Optional.of(Need.SWEEP);
        }
        if (fixture.isEmpty()) {
            return Optional.of(Need.FIXTURE);
        }
        boolean hasLength =
                Results.readable(desk.results().settings(), Options.LENGTH).isPresent();
        return fixture.get().kind().isLine() && !hasLength && !isLengthSpared(desk)
                ? Optional.of(Need.LENGTH)
                : Optional.empty();
    }

    /** For a view that shows a result: what is lacking, with the way to Setup. */
    public static Optional<Notice> beforeResult(Desk desk) {
        return need(desk).map(need -> toSetup(desk, need));
    }

    /** For a view that shows the sweep. */
    public static Optional<Notice> beforeSweep(Desk desk) {
        return hasSweep(desk) ? Optional.empty() : Optional.of(toSetup(desk, Need.SWEEP));
    }

    public static Notice describe(Need need) {
        return switch (need) {
            case SWEEP ->
                Notice.of(
                        Icon.NEXT,
                        "Load or measure the specimen",
                        "Use a file from the analyser, such as Touchstone, or connect to the analyser.");
            case FIXTURE ->
                Notice.of(
                        Icon.NEXT,
                        "Choose the fixture",
                        "Say what held the specimen: a coaxial line, a waveguide, free space, a probe or a cavity.");
            case LENGTH ->
                Notice.of(
                        Icon.NEXT,
                        "Enter the specimen's length",
                        "If the holder is longer than the specimen, enter its length too: the position is then found from the data.");
        };
    }

    public static boolean hasSweep(Desk desk) {
        Measurement specimen = desk.session().current();
        return Stream.concat(Stream.of(Options.SWEEP), Options.SINGLE_PARAMETERS.stream())
                .anyMatch(input -> specimen.source(input.role()).isPresent());
    }

    /** The methods made for the specimen's fixture, if that is no line: their settings are part of its set-up. */
    public static List<Descriptor> fixtureMethods(Desk desk) {
        return desk.results().fixture().filter(fixture -> !fixture.kind().isLine()).stream()
                .flatMap(fixture -> methodsFor(desk, fixture))
                .toList();
    }

    /** Whether a plug-in is of use with the specimen's fixture, as far as that is known. */
    public static boolean suitsFixture(Desk desk, Descriptor plugIn) {
        return plugIn.fixtures().isEmpty()
                || desk.results()
                        .fixture()
                        .map(fixture -> plugIn.fixtures().contains(fixture.kind()))
                        .orElse(true);
    }

    private static Notice toSetup(Desk desk, Need need) {
        return describe(need).withAction("Go to Setup", () -> desk.navigation().show(Navigation.Perspective.SETUP));
    }

    private static Stream<Descriptor> methodsFor(Desk desk, Fixture fixture) {
        return desk.descriptors(ExtractionMethod.class).stream()
                .filter(method -> method.fixtures().contains(fixture.kind()));
    }

    private static boolean worksWithoutSweep(Desk desk, Fixture fixture) {
        return methodsFor(desk, fixture).anyMatch(method -> method.has(Trait.SWEEP_OPTIONAL));
    }

    private static boolean isLengthSpared(Desk desk) {
        Settings settings = desk.session().current().settings();
        return desk.descriptors(ExtractionMethod.class).stream()
                .filter(method ->
                        method.has(Trait.NO_LENGTH) && (method.fixtures().isEmpty() || suitsFixture(desk, method)))
                .anyMatch(method -> settings.get(Options.COMPARED).contains(method.id())
                        || settings.get(Options.METHOD).equals(method.id()));
    }
}
