package org.permitta.absorber.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.permitta.core.Complexes;
import org.permitta.core.InputException;
import org.permitta.core.Physics;
import org.permitta.core.Progress;
import org.permitta.core.Spectrum;
import org.permitta.core.Statistics;

/** The search for the best thickness of a metal-backed layer: a scan of the range, then a finer one round the best. */
final class Design {
    private static final int STEPS = 190;
    private static final int FINE_STEPS = 20;

    /** The default range reaches this many quarter wavelengths at mid-band: past the first match, short of the next. */
    private static final double QUARTER_WAVES = 2;

    private static final Comparator<Layer> DEEPEST = Comparator.comparingDouble(Layer::deepestDb);
    private static final Comparator<Layer> WIDEST =
            Comparator.comparingDouble(Layer::bandwidthHz).reversed().thenComparingDouble(Layer::thickness);

    private final Material material;
    private final List<Medium> media;
    private final double thresholdDb;
    private final List<Layer> scan = new ArrayList<>();
    private final Layer deepest;
    private final Layer best;

    Design(Material material, double thinnest, double thickest, double thresholdDb, Progress progress) {
        Spectrum spectrum = material.spectrum();
        this.material = material;
        this.thresholdDb = thresholdDb;
        media = IntStream.range(0, spectrum.size())
                .mapToObj(i -> Medium.of(
                        spectrum.frequencies().hz(i),
                        spectrum.eps().get(i),
                        spectrum.mu().get(i)))
                .toList();
        for (int step = 0; step <= STEPS; step++) {
            progress.checkCancelled();
            progress.report("Trying thicknesses", (double) step / STEPS);
            scan.add(layer(between(thinnest, thickest, step, STEPS)));
        }
        deepest = refine(DEEPEST);
        Layer widest = refine(WIDEST);
        best = widest.bandwidthHz() > 0 ? widest : deepest;
    }

    /** A round upper end for the thicknesses worth trying. */
    static double usualThickest(Spectrum spectrum) {
        double index = Statistics.median(
                spectrum.size(),
                i -> Math.sqrt(
                        Complexes.times(spectrum.eps().get(i), spectrum.mu().get(i))
                                .abs()));
        if (!(index > 0)) {
            throw new InputException("The method found no ε and μ to design with. Check the fixture and the length.");
        }
        double middleHz = (spectrum.frequencies().hz(0) + spectrum.frequencies().hz(spectrum.size() - 1)) / 2;
        double wanted = QUARTER_WAVES * Physics.SPEED_OF_LIGHT / (4 * middleHz * index);
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        return decade * (wanted <= 2 * decade ? 2 : wanted <= 5 * decade ? 5 : 10);
    }

    /** So many steps from one end to the other, without the rounding errors that would show in a table. */
    static double between(double from, double to, int step, int steps) {
        return BigDecimal.valueOf(from + (to - from) * step / steps)
                .round(new MathContext(12))
                .doubleValue();
    }

    /** The same search in another material. */
    Design repeatedFor(Material other, Progress progress) {
        return new Design(other, scan.getFirst().thickness(), scan.getLast().thickness(), thresholdDb, progress);
    }

    /** The step between the thicknesses of the finer scan. */
    double resolution() {
        return 2 * (scan.getLast().thickness() - scan.getFirst().thickness()) / STEPS / FINE_STEPS;
    }

    Material material() {
        return material;
    }

    double thresholdDb() {
        return thresholdDb;
    }

    /** The layers of the scan, thinnest first. */
    List<Layer> scan() {
        return scan;
    }

    /** The layer with the lowest reflection loss at any frequency. */
    Layer deepest() {
        return deepest;
    }

    /** The thinnest of the layers with the widest band; the deepest, if none reaches the threshold. */
    Layer best() {
        return best;
    }

    Layer layer(double thickness) {
        return Layer.of(media, material.frequencies(), thickness, thresholdDb);
    }

    double reflectionLossDb(int point, double thickness) {
        return media.get(point).reflectionLossDb(thickness);
    }

    /** The standard uncertainty of the magnitude of the reflection, which stays finite at a perfect match. */
    double reflectionUncertainty(int point, double thickness) {
        double hz = material.frequencies().hz(point);
        return material.propagate(
                point, (eps, mu) -> Medium.of(hz, eps, mu).onMetal(thickness).abs());
    }

    private Layer refine(Comparator<Layer> order) {
        int found = scan.indexOf(scan.stream().min(order).orElseThrow());
        double from = scan.get(Math.max(0, found - 1)).thickness();
        double to = scan.get(Math.min(STEPS, found + 1)).thickness();
        return IntStream.rangeClosed(0, FINE_STEPS)
                .mapToObj(step -> layer(between(from, to, step, FINE_STEPS)))
                .min(order)
                .orElseThrow();
    }
}
