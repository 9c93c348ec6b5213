package org.permitta.absorber.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.permitta.core.Progress;
import org.permitta.core.Property;

/**
 * How far a design's figures move with its material. They come from a search and have no derivative, so the search is
 * repeated with each part of ε and μ one standard uncertainty higher and lower over the whole band.
 */
final class Scatter {
    /** The repeats use no more frequencies than this, so that a long sweep does not take nine times as long. */
    private static final int MOST_POINTS = 401;

    private final Design design;
    private final Design unmoved;
    private final List<Design> moved = new ArrayList<>();

    Scatter(Design design, Progress progress) {
        Material material = design.material();
        int[] points = material.spread(MOST_POINTS);
        this.design = design;
        unmoved = design.repeatedFor(material.moved(points, Property.EPS_REAL, 0), progress);
        for (Property part : material.parts()) {
            if (IntStream.of(points).anyMatch(point -> material.uncertainty().get(part, point) > 0)) {
                moved.add(design.repeatedFor(material.moved(points, part, 1), progress));
                moved.add(design.repeatedFor(material.moved(points, part, -1), progress));
            }
        }
    }

    /** The standard uncertainty of the best thickness, with that of the search's own step; NaN if not known. */
    double ofBestThickness() {
        double ofMaterial = of(each -> each.best().thickness());
        return moved.isEmpty() ? Double.NaN : Math.hypot(ofMaterial, design.resolution() / Math.sqrt(12));
    }

    /** That of a figure of the best layer, made exactly as thick as stated; NaN if the ends of the data fix it. */
    double ofBestLayer(ToDoubleFunction<Layer> figure) {
        double uncertainty =
                of(each -> figure.applyAsDouble(each.layer(design.best().thickness())));
        return uncertainty > 0 ? uncertainty : Double.NaN;
    }

    private double of(ToDoubleFunction<Design> figure) {
        double centre = figure.applyAsDouble(unmoved);
        double squares = moved.stream()
                .mapToDouble(each -> Math.pow(figure.applyAsDouble(each) - centre, 2))
                .sum();
        // Each part was moved both ways.
        return Math.sqrt(squares / 2);
    }
}
