package org.permitta.cli.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.syntax.Option;
import org.permitta.cli.internal.syntax.UsageException;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Preparation;
import org.permitta.core.io.AtomicFile;
import org.permitta.core.plot.Figure;
import org.permitta.core.plot.ImageRenderer;
import org.permitta.core.plot.Plot;

/** Plots as PNG or SVG files. */
final class Pictures {
    /** Image pixels for each pixel of the figure: sharp on dense screens and in print. */
    private static final double SCALE = 2;

    private Pictures() {}

    static boolean isPicture(Target target) {
        return target.hasExtension("png") || target.hasExtension("svg");
    }

    /** The file that an option such as {@code --plot} names, checked before the work starts. */
    static Optional<Target> target(Option option, Arguments arguments, Collection<Path> inputs) {
        Optional<Target> target = arguments.text(option).map(name -> Target.of(name, arguments, inputs));
        if (target.filter(file -> !isPicture(file)).isPresent()) {
            throw new UsageException(option.typed() + " takes a name that ends in .png or .svg.");
        }
        return target;
    }

    /** The plots that the steps made themselves, such as a time response with its gate. */
    static List<Plot> ofSteps(Preparation prepared) {
        return prepared.steps().stream()
                .flatMap(step -> step.details().plots().stream())
                .toList();
    }

    static AtomicFile.Content content(Target target, String title, List<Plot> plots, Session session) {
        if (plots.isEmpty()) {
            throw InputException.of("Cannot write %s: there is nothing to plot.", target);
        }
        ImageRenderer renderer = session.catalog().all(ImageRenderer.class).stream()
                .findFirst()
                .orElseThrow(() -> InputException.of("Cannot write %s: no image renderer is installed.", target));
        Figure figure = Figure.of(title, plots);
        return target.hasExtension("png")
                ? out -> renderer.writePng(figure, SCALE, out)
                : out -> renderer.writeSvg(figure, out);
    }
}
