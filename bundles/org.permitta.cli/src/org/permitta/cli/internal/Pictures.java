package org.permitta.cli.internal;

import java.util.List;
import org.permitta.core.InputException;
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
