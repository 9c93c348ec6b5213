package org.permitta.workbench.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permitta.core.line.Fixture;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;
import org.permitta.workbench.internal.session.Results;

/**
 * The air around a specimen, in metres, as far as a material correction was given the specimen's size.
 *
 * @param inner at the centre conductor of a coaxial line
 * @param outer at the outer conductor, or under a waveguide's upper wall
 */
record Gaps(double inner, double outer) {
    static Gaps of(Fixture fixture, Settings settings, List<Descriptor> corrections) {
        Sizes sizes = new Sizes(settings, corrections);
        return fixture.coaxSize()
                .map(line -> new Gaps(
                        (sizes.of("specimen-inner-diameter").orElse(line.innerDiameter()) - line.innerDiameter()) / 2,
                        (line.outerDiameter()
                                        - sizes.of("specimen-outer-diameter").orElse(line.outerDiameter()))
                                / 2))
                .or(() -> fixture.guideSize()
                        .map(guide -> new Gaps(
                                0, guide.height() - sizes.of("specimen-height").orElse(guide.height()))))
                .orElse(new Gaps(0, 0));
    }

    /** Whether there is any air. */
    boolean exist() {
        return inner > 0 || outer > 0;
    }

    private record Sizes(Settings settings, List<Descriptor> corrections) {
        Optional<Double> of(String name) {
            return corrections.stream()
                    .flatMap(correction -> sizeIn(correction, name))
                    .findFirst();
        }

        private Stream<Double> sizeIn(Descriptor correction, String name) {
            return correction.setting(name).stream()
                    .flatMap(setting -> Results.readable(settings.scopedTo(correction.id()), setting).stream())
                    .filter(Double.class::isInstance)
                    .map(Double.class::cast);
        }
    }
}
