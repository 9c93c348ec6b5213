package org.permitta.models.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.permitta.core.Band;
import org.permitta.core.Frequencies;
import org.permitta.models.Dispersion;
import org.permitta.models.Quantity;
import org.permitta.models.Shape;
import org.permitta.models.Term;

/**
 * Chooses a model's terms. Each candidate term is scored by what it would gain in the linearised problem; the best are
 * fitted in earnest and kept if the evidence favours them. Terms that later ones have made idle are dropped.
 */
final class OrderSearch {
    private static final int MAX_STEPS = 12;

    /** Where the model is still outside the uncertainty, a term is kept if it leaves less than this of the misfit. */
    private static final double WORTHWHILE = 0.88;

    /** Residuals of a thousandth of the uncertainty are worth another term only if that all but removes them. */
    private static final double IMMATERIAL = 1e-6;

    private record Proposal(Quantity quantity, Term term, double gain) {}

    private final Objective objective;
    private final Family family;
    private final Effort effort;

    OrderSearch(Objective objective, Effort effort) {
        this.objective = objective;
        this.family = objective.family();
        this.effort = effort;
    }

    Fit from(Estimate start) {
        Fit best = complete(descend(admitted(start)));
        if (!Double.isFinite(best.misfit())) {
            return best;
        }
        if (effort == Effort.QUICK) {
            return grow(best, 3);
        }
        Fit simple = simplify(best);
        Fit grown = grow(simple, MAX_STEPS);
        Fit simpler = grown == simple ? grown : simplify(grown);
        return preferCausal(prune(preferConductivity(simpler == grown ? grown : grow(simpler, MAX_STEPS))));
    }

    private Fit grow(Fit start, int steps) {
        Fit best = start;
        Fit current = start;
        for (int step = 0; step < steps && current.misfit() > Fit.EXACT; step++) {
            Fit previous = current;
            current =
                    extend(current, proposals(current), false).map(this::prune).orElse(current);
            if (current != previous && improves(current, best)) {
                best = current;
            } else if (current == previous || previous != best || !looksAhead(best, current)) {
                break;
            }
        }
        return best;
    }

    /** Several terms may have come to imitate one of another shape, and dropping them one by one does not find it. */
    private Fit simplify(Fit start) {
        Fit fit = start;
        for (Quantity quantity : start.estimate().fitted()) {
            if (family.order(quantity) < 0
                    && fit.estimate().get(quantity).freeCount() > 2
                    && fit.misfit() > Fit.EXACT) {
                Estimate estimate = fit.estimate();
                for (Dispersion imitation : imitations(quantity, estimate.get(quantity))) {
                    Fit tried = prune(descend(admitted(estimate.with(quantity, imitation))));
                    fit = tried.evidenceOver(fit) > 0 ? tried : fit;
                }
            }
        }
        return fit;
    }

    /** The two models of a single kind of pole that come nearest to a model, if they are near and no larger. */
    private List<Dispersion> imitations(Quantity quantity, Dispersion model) {
        Frequencies sampled = objective
                .observations()
                .frequencies()
                .select(objective.thinned(1, 24).points());
        ValueObservations values = ValueObservations.relative(quantity, sampled, model.at(sampled), 0.02);
        List<Fit> fits = new ArrayList<>();
        for (Shape shape : family.shapes()) {
            if (shape.isPole()) {
                Objective single = Objective.of(values, family.onePole(quantity, shape));
                fits.add(Fit.near(
                        single, Fit.grown(single, values.start(), Effort.QUICK).estimate(), effort));
            }
        }
        return fits.stream()
                .filter(fit -> fit.misfit() < 1 && fit.parameterCount() <= model.freeCount())
                .sorted(Comparator.comparingDouble(Fit::rank))
                .map(fit -> fit.estimate().get(quantity))
                .filter(imitation -> !imitation.summary().equals(model.summary()))
                .limit(2)
                .toList();
    }

    /** Smooth residuals may need two terms before the gain shows. */
    private boolean looksAhead(Fit best, Fit current) {
        return effort == Effort.THOROUGH && best.correlationLength() > 3 && current.misfit() < 0.9 * best.misfit();
    }

    /** Resonances in the band can follow any ripple, so within the uncertainty they need more than a better χ². */
    private boolean improves(Fit larger, Fit smaller) {
        if (smaller.isAdequate() && resonances(larger) > resonances(smaller)) {
            return larger.safeEvidenceOver(smaller) > 0;
        }
        if (smaller.misfit() < IMMATERIAL && larger.misfit() > smaller.misfit() / 20) {
            return false;
        }
        return larger.evidenceOver(smaller) > 0
                || !smaller.isAdequate() && larger.misfit() < WORTHWHILE * smaller.misfit();
    }

    private long resonances(Fit fit) {
        Band band = objective.band();
        double span = band.toHz() - band.fromHz();
        return Stream.of(Quantity.values())
                .flatMap(quantity -> fit.estimate().get(quantity).terms(Shape.LORENTZ).stream())
                .filter(term -> term.value(2) < span / 2
                        && term.frequencyHz() > band.fromHz() - span / 4
                        && term.frequencyHz() < band.toHz() + span / 4)
                .count();
    }

    private Fit descend(Estimate start) {
        return Fit.near(objective, start, effort);
    }

    /** The start without what the family forbids, and with the conductivity that it demands. */
    private Estimate admitted(Estimate start) {
        Estimate estimate = start;
        for (Quantity quantity : start.fitted()) {
            int poles = 0;
            int most = family.order(quantity) < 0 ? Family.MAX_ORDER : family.order(quantity);
            for (Term term : start.get(quantity).terms()) {
                boolean allowed =
                        term.shape() == Shape.CONSTANT || family.shapes().contains(term.shape());
                if (!allowed || term.shape().isPole() && ++poles > most) {
                    estimate = estimate.with(quantity, estimate.get(quantity).minus(term));
                }
            }
        }
        if (family.conductive()
                && estimate.fitted().contains(Quantity.EPS)
                && estimate.eps().terms(Shape.CONDUCTIVITY).isEmpty()) {
            return estimate.with(Quantity.EPS, estimate.eps().plus(Term.of(Shape.CONDUCTIVITY, 0)));
        }
        return estimate;
    }

    /** Adds poles until every quantity whose order is set has it. */
    private Fit complete(Fit start) {
        Fit fit = start;
        while (Double.isFinite(fit.misfit()) && !family.orders().isEmpty()) {
            Estimate estimate = fit.estimate();
            List<Proposal> owed = proposals(fit).stream()
                    .filter(p ->
                            p.term.shape().isPole() && estimate.get(p.quantity).order() < family.order(p.quantity))
                    .toList();
            Optional<Fit> extended = extend(fit, owed, true);
            if (extended.isEmpty()) {
                break;
            }
            fit = extended.get();
        }
        return fit;
    }

    private Optional<Fit> extend(Fit fit, List<Proposal> proposals, boolean owed) {
        if (!owed && (fit.misfit() < Fit.EXACT || 2 * (fit.parameterCount() + 2) > objective.valueCount())) {
            return Optional.empty();
        }
        Estimate estimate = fit.estimate();
        Fit best = null;
        for (Proposal proposal : proposals.subList(0, Math.min(effort.shapesTried(), proposals.size()))) {
            double promise = proposal.gain / fit.level() / Math.sqrt(fit.correlationLength());
            boolean outdone =
                    best != null && (proposal.gain < proposals.getFirst().gain / 2 || best.misfit() < Fit.EXACT);
            if (!outdone && (owed || promise > Fit.PRICE * proposal.term.freeCount() / 2)) {
                Dispersion larger = estimate.get(proposal.quantity).plus(proposal.term);
                Estimate start = estimate.with(proposal.quantity, larger);
                Fit tried = descend(proposal.term.freeCount() > 1 ? Minimiser.strengthen(objective, start) : start);
                best = best == null || tried.evidenceOver(best) > 0 ? tried : best;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** For each quantity and shape the term that promises most, best first. */
    private List<Proposal> proposals(Fit fit) {
        Layout layout = new Layout(objective, fit.estimate());
        Linearisation here = new Linearisation(objective, layout, layout.vector(), Double.NaN);
        double[] gradient = here.project(here.residuals());
        NormalEquations equations = NormalEquations.within(layout, layout.vector(), here.curvature(), gradient);
        double[] explained = equations.whiten(gradient);
        List<Proposal> proposals = new ArrayList<>();
        double[] column = new double[objective.valueCount()];
        for (Quantity quantity : fit.estimate().fitted()) {
            Map<Shape, Proposal> best = new EnumMap<>(Shape.class);
            for (Term term : family.candidates(quantity, fit.estimate().get(quantity), objective.band())) {
                for (int k = 0; k < objective.points().length; k++) {
                    here.chain(quantity, term.unitAndSlopes(objective.hz(k))[0], k, column);
                }
                here.weigh(column);
                // Only the part of the term that the present parameters cannot imitate is of use.
                double[] imitated = equations.whiten(here.project(column));
                double novelty =
                        Linearisation.dot(column, column) * (1 + 1e-10) - Linearisation.dot(imitated, imitated);
                double pull = Linearisation.dot(imitated, explained) - Linearisation.dot(column, here.residuals());
                double gain = pull > 0 && novelty > 0 ? pull * pull / novelty : 0;
                // Among near equals, the simpler shape goes first.
                Proposal proposal = new Proposal(quantity, term, gain * (1 - 0.03 * term.freeCount()));
                best.merge(term.shape(), proposal, (old, next) -> next.gain > old.gain ? next : old);
            }
            proposals.addAll(best.values());
        }
        proposals.sort(Comparator.comparingDouble(proposal -> -proposal.gain));
        return proposals;
    }

    private Fit prune(Fit start) {
        Fit fit = start;
        for (Optional<Fit> smaller = withoutOne(fit); smaller.isPresent(); smaller = withoutOne(fit)) {
            fit = smaller.get();
        }
        return fit;
    }

    private Optional<Fit> withoutOne(Fit fit) {
        Estimate estimate = fit.estimate();
        Sensitivity sensitivity = effort == Effort.QUICK ? null : new Sensitivity(fit);
        for (Quantity quantity : estimate.fitted()) {
            Dispersion model = estimate.get(quantity);
            for (Term term : model.terms()) {
                if (isRequired(quantity, model, term)) {
                    continue;
                }
                Estimate without = estimate.with(quantity, model.minus(term));
                if (term.strength() == 0) {
                    return Optional.of(Fit.of(objective, without));
                }
                if (sensitivity != null && term.strength() < 5 * sensitivity.strengthUncertainty(quantity, term)) {
                    Fit smaller = Fit.near(objective, without, fit.misfit() < 1e-3 ? effort : Effort.QUICK);
                    if (!improves(fit, smaller)) {
                        return Optional.of(descend(smaller.estimate()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** A model keeps one term with loss even at strength zero, or the loss would seem known exactly. */
    private boolean isRequired(Quantity quantity, Dispersion model, Term term) {
        return term.shape() == Shape.CONSTANT
                || term.shape() == Shape.CONDUCTIVITY && family.conductive()
                || term.shape().isPole() && family.order(quantity) >= 0
                || model.terms().size() == 2;
    }

    /** A pole far below the band is a conductivity with parameters to spare. */
    private Fit preferConductivity(Fit fit) {
        Dispersion model = fit.estimate().eps();
        if (!family.shapes().contains(Shape.CONDUCTIVITY) || family.order(Quantity.EPS) >= 0) {
            return fit;
        }
        double hz = objective.band().fromHz();
        for (Term term : model.terms()) {
            if (term.shape().isPole() && term.freeCount() > 1 && term.frequencyHz() < hz / 3) {
                Term conduction = Term.of(Shape.CONDUCTIVITY, 0);
                double added = term.strength()
                        * term.unitAndSlopes(hz)[0].getImaginary()
                        / conduction.unitAndSlopes(hz)[0].getImaginary();
                Dispersion swapped = model.minus(term);
                for (Term old : model.terms(Shape.CONDUCTIVITY)) {
                    swapped = swapped.minus(old);
                }
                swapped = swapped.plus(conduction.with(0, added + model.strength(Shape.CONDUCTIVITY)));
                Fit tried = descend(fit.estimate().with(Quantity.EPS, swapped));
                return improves(fit, tried) ? fit : tried;
            }
        }
        return fit;
    }

    /** Puts the causal wideband term in the place of a constant loss, unless the data tell them apart. */
    private Fit preferCausal(Fit start) {
        Fit fit = start;
        for (Quantity quantity : start.estimate().fitted()) {
            Dispersion model = fit.estimate().get(quantity);
            boolean possible = family.shapes().contains(Shape.DJORDJEVIC_SARKAR)
                    && family.order(quantity) < 0
                    && model.terms(Shape.DJORDJEVIC_SARKAR).isEmpty();
            if (possible && model.strength(Shape.FLAT_LOSS) > 0) {
                Dispersion causal =
                        model.minus(model.terms(Shape.FLAT_LOSS).getFirst()).plus(Term.wideband());
                Fit tried = descend(fit.estimate().with(quantity, causal));
                fit = fit.evidenceOver(tried) > 1 ? fit : tried;
            }
        }
        return fit;
    }
}
