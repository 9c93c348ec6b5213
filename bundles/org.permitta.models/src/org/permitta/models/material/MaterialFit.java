package org.permitta.models.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.permitta.core.Band;
import org.permitta.core.Finding;
import org.permitta.core.Flag;
import org.permitta.core.Flags;
import org.permitta.core.InputException;
import org.permitta.core.Parameter;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.Statistics;
import org.permitta.core.Table;
import org.permitta.core.Trace;
import org.permitta.core.Uncertainty;
import org.permitta.core.analysis.Result;
import org.permitta.core.setting.Dimension;
import org.permitta.models.Dispersion;
import org.permitta.models.Quantity;
import org.permitta.models.Shape;
import org.permitta.models.Term;
import org.permitta.models.solver.Effort;
import org.permitta.models.solver.Family;
import org.permitta.models.solver.Fit;
import org.permitta.models.solver.Objective;
import org.permitta.models.solver.ParameterList;
import org.permitta.models.solver.Sensitivity;
import org.permitta.models.solver.ValueObservations;

/** A causal, passive model with ε∞ ≥ 1, fitted to extracted values of ε or μ and weighted by their uncertainty. */
public final class MaterialFit {
    /** The share by which values without an uncertainty are taken to be uncertain. */
    private static final double ASSUMED_SHARE = 0.01;

    /** The order is chosen on at most so many points. */
    private static final int SEARCH_POINTS = 800;

    private final ValueObservations values;
    private final Fit fit;
    private final int leftOut;
    private final ParameterList parameters;

    private MaterialFit(ValueObservations values, Fit fit, boolean weighted, int leftOut) {
        this.values = values;
        this.fit = fit;
        this.leftOut = leftOut;
        Sensitivity sensitivity = new Sensitivity(fit);
        parameters = new ParameterList(
                fit.estimate(),
                sensitivity.covariance(sensitivity.scatter(), weighted ? commonErrors(fit) : List.of()),
                List.of());
    }

    /** Fits a model to ε or μ of a result. */
    public static MaterialFit of(Result result, Quantity quantity, MaterialModel model) {
        return of(result.spectrum(), result.uncertainty(), quantity, model);
    }

    /**
     * Fits a model to the points of a spectrum that have a value.
     *
     * @throws InputException if there are too few of them
     */
    public static MaterialFit of(Spectrum spectrum, Uncertainty uncertainty, Quantity quantity, MaterialModel model) {
        Family family = model.family(quantity);
        int[] found = IntStream.range(0, spectrum.size())
                .filter(i -> spectrum.isFound(i) && spectrum.frequencies().hz(i) > 0)
                .toArray();
        int needed = 2 + 2 * model.poles().orElse(1);
        if (found.length < needed) {
            throw InputException.of(
                    "This model needs values at %d frequencies or more, and the result has %d. Measure more points or ask for fewer poles.",
                    needed, found.length);
        }
        ValueObservations values = ValueObservations.relative(
                quantity,
                spectrum.frequencies().select(found),
                quantity.in(spectrum).select(found),
                ASSUMED_SHARE);
        double[] real = spread(found, uncertainty, quantity.real());
        double[] loss = spread(found, uncertainty, quantity.loss());
        boolean weighted = real[0] > 0 && loss[0] > 0;
        if (weighted) {
            values = new ValueObservations(quantity, values.frequencies(), values.values(), real, loss);
        }
        Objective all = Objective.of(values, family);
        Objective some = all.thinned(1, SEARCH_POINTS);
        Fit fit = Fit.grown(some, values.start(), Effort.THOROUGH);
        if (model.poles().isEmpty() && !model.id().equals(MaterialModel.DJORDJEVIC_SARKAR)) {
            // Growth from a constant may take a conductivity for the first pole, or find no pole at all.
            Fit single = Fit.grown(some.with(family.withOrder(quantity, 1)), values.start(), Effort.THOROUGH);
            Fit regrown = Fit.grown(some, single.estimate(), Effort.THOROUGH);
            fit = regrown.evidenceOver(fit) > 0 ? regrown : fit;
        }
        fit = Fit.near(all, freeCorners(fit, quantity).estimate(), Effort.FINAL);
        while (model.poles().isEmpty() && fit.estimate().get(quantity).order() > 1) {
            Objective fewer = some.with(
                    family.withOrder(quantity, fit.estimate().get(quantity).order() - 1));
            Fit smaller = Fit.near(
                    all, Fit.grown(fewer, values.start(), Effort.THOROUGH).estimate(), Effort.FINAL);
            if (PoleCount.needsAll(fit, smaller, quantity)) {
                break;
            }
            fit = smaller;
        }
        return new MaterialFit(values, fit, weighted, spectrum.size() - found.length);
    }

    /** The uncertainties as weights. An unknown one counts as the largest, and none may outweigh all the others. */
    private static double[] spread(int[] points, Uncertainty uncertainty, Property property) {
        IntToDoubleFunction stated = k -> uncertainty.get(property, points[k]);
        double least = Statistics.median(points.length, stated) / 100;
        double most = Statistics.percentile(points.length, stated, 100);
        return IntStream.range(0, points.length)
                .mapToDouble(stated)
                .map(u -> Double.isFinite(u) ? Math.max(u, least) : most)
                .map(u -> least > 0 ? u : Double.NaN)
                .toArray();
    }

    /** Sets free each corner of a Djordjevic-Sarkar term that the data can place. */
    private static Fit freeCorners(Fit start, Quantity quantity) {
        Fit fit = start;
        Band band = start.objective().band();
        for (int corner : new int[] {2, 1, 2}) {
            Dispersion model = fit.estimate().get(quantity);
            for (Term term : model.terms(Shape.DJORDJEVIC_SARKAR)) {
                Term freed =
                        term.holding(corner, false).with(corner, corner == 1 ? band.fromHz() / 3 : band.toHz() * 3);
                Fit tried = Fit.grown(
                        fit.objective(),
                        fit.estimate().with(quantity, model.minus(term).plus(freed)),
                        Effort.THOROUGH);
                fit = tried.evidenceOver(fit) > 0 ? tried : fit;
            }
        }
        return fit;
    }

    /**
     * Uncertainty that does not show as scatter, such as that of a length, does not average out. It is taken as one error
     * common to all real parts and one common to all losses.
     */
    private static List<double[]> commonErrors(Fit fit) {
        int count = fit.objective().valueCount();
        double unseen = Math.sqrt(fit.unseenVariance());
        return IntStream.range(0, 2)
                .mapToObj(row -> IntStream.range(0, count)
                        .mapToDouble(i -> i % 2 == row ? unseen : 0)
                        .toArray())
                .toList();
    }

    /** The model. */
    public Dispersion dispersion() {
        return fit.estimate().get(values.quantity());
    }

    /** Whether the model lies within the uncertainty of the values as a whole. */
    public boolean isAdequate() {
        return fit.isPlausible();
    }

    /** The median distance of the values from the model, as a share of their size. */
    public double medianDeviation() {
        Trace model = dispersion().at(values.frequencies());
        return Statistics.median(
                model.size(),
                i -> model.get(i).subtract(values.values().get(i)).abs()
                        / values.values().magnitude(i));
    }

    /** The model's parameters with their uncertainties, then the goodness of fit. */
    public List<Parameter> parameters() {
        String key = values.quantity().key();
        String symbol = values.quantity().symbol();
        List<Parameter> all = new ArrayList<>(parameters.parameters());
        all.add(Parameter.of(
                key + "_reduced_chi_square", symbol + ": reduced χ²", Dimension.NUMBER, fit.reducedChiSquare()));
        all.add(Parameter.of(
                key + "_median_deviation",
                symbol + ": median relative deviation",
                Dimension.NUMBER,
                medianDeviation()));
        return all;
    }

    /** The covariance of the free parameters. */
    public Table covariance() {
        return parameters.covariance(
                "Covariance of the parameters of " + values.quantity().symbol());
    }

    /** What was fitted, and a warning {@code model-mismatch} where it does not describe the values. */
    public List<Finding> findings() {
        String symbol = values.quantity().symbol();
        int size = values.frequencies().size();
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.note(
                "model",
                symbol + " = " + dispersion().summary() + ", fitted from "
                        + values.frequencies().band()
                        + " and valid only there."
                        + (leftOut > 0 ? " Points without a value, left out: " + leftOut + "." : "")));
        if (PoleCount.hasUnresolvedPair(fit, values.quantity())) {
            findings.add(
                    Finding.note(
                            "unresolved-poles",
                            "Neighbouring relaxations of " + symbol
                                    + " share one loss peak, and a smooth error can move strength between them: trust their sum, not each pole."));
        }
        Flags missed = Flags.where(Flag.MODEL_MISMATCH, size, fit::misses);
        int count = missed.count(Flag.MODEL_MISMATCH);
        if (!isAdequate() || count > size / 50) {
            findings.add(Finding.warning(
                            Flag.MODEL_MISMATCH.word(),
                            String.format(
                                    Locale.ROOT,
                                    "The model of %s does not describe the values within their uncertainty: reduced χ² is %.3g, the median deviation %.2g %%, and %d of %d points lie far from it.",
                                    symbol,
                                    fit.reducedChiSquare(),
                                    100 * medianDeviation(),
                                    count,
                                    size),
                            "Try another model or more poles, or narrow the band. No passive model follows negative loss.")
                    .over(missed.stretches(Flag.MODEL_MISMATCH, values.frequencies())));
        }
        return findings;
    }
}
