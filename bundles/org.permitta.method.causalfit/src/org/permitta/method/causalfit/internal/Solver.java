package org.permitta.method.causalfit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.SParameter;
import org.permitta.core.analysis.Options;
import org.permitta.core.line.ExplicitSolution;
import org.permitta.core.line.Verdict;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Settings;
import org.permitta.models.Dispersion;
import org.permitta.models.Quantity;
import org.permitta.models.line.LineObservations;
import org.permitta.models.line.LineSearch;
import org.permitta.models.line.Outcome;
import org.permitta.models.solver.Effort;
import org.permitta.models.solver.Estimate;
import org.permitta.models.solver.Family;
import org.permitta.models.solver.Fit;
import org.permitta.models.solver.Sensitivity;

/** Decides where to start, whether the specimen is magnetic, and which minimum is the answer. */
final class Solver {
    /** The evidence, in χ², that a freer account of the data needs: μ ≠ 1, or a position other than the stated one. */
    private static final double CONVINCING = 12;

    /** Data that leave μ more uncertain than this cannot vouch for μ = 1. */
    private static final double MU_KNOWN = 0.03;

    /** How wrong a stated holder length may be, in metres. */
    private static final double HOLDER_DOUBT = 1e-3;

    /** Above this misfit some parameter must be worse than its stated uncertainty. */
    private static final double UNBALANCED = 1.2;

    /** Beyond this misfit a start may be on the wrong branch, even if some slab explains the data. */
    private static final double FAR_OFF = 100;

    private final Problem problem;
    private final Data data;
    private final Optional<Complex> guess;
    private final String magnetism;

    private Solver(Problem problem, Data data) {
        this.problem = problem;
        this.data = data;
        guess = problem.settings().find(Outcome.GUESS);
        magnetism = FitSettings.magnetism(problem.settings());
    }

    /** The best answer under any reading of the data, fitted to every point. */
    static ConvergedFit solve(Problem problem) {
        List<Answer> answers = plausibleReadings(problem).stream()
                .map(data -> new Solver(problem, data).solve())
                .toList();
        Answer answer = answers.getFirst();
        if (answers.size() > 1) {
            Outcome outcome = Outcome.among(
                    answers.stream().map(Answer::fit).toList(),
                    problem.settings().find(Outcome.GUESS));
            Answer best = answers.stream()
                    .filter(a -> a.fit() == outcome.best())
                    .findFirst()
                    .orElseThrow();
            answer = new Answer(
                    best.data(), best.search(), best.fit(), best.rival().or(outcome::rival), best.muUndecided());
        }
        Fit fit = answer.search().onAllPoints(answer.fit());
        LineObservations stated = answer.observations();
        LineObservations weighted = stated;
        double jitter = problem.settings().find(FitSettings.FREQUENCY_ERROR).orElse(0.0);
        if (jitter > 0) {
            stated = stated.withFrequencyError(jitter, fit.estimate());
            weighted = stated;
            fit = Fit.grown(fit.objective().with(stated), fit.estimate(), Effort.THOROUGH);
        } else if (stated.channels().size() > 1 && fit.misfit() > UNBALANCED) {
            // A parameter that is worse than its stated uncertainty must not outvote one that is not.
            weighted = stated.balanced(fit.estimate());
            fit = Fit.near(fit.objective().with(weighted), fit.estimate(), Effort.FINAL);
        }
        Fit judged = weighted == stated ? fit : Fit.of(fit.objective().with(stated), fit.estimate());
        return new ConvergedFit(
                new Answer(answer.data(), answer.search(), judged, answer.rival(), answer.muUndecided()), fit);
    }

    /** A reading that a plain dielectric explains rules out one that would need a magnetic specimen or another position. */
    private static List<Data> plausibleReadings(Problem problem) {
        List<Data> readings = Data.readings(problem);
        if (readings.size() == 1 || FitSettings.magnetism(problem.settings()).equals(Options.MAGNETIC)) {
            return readings;
        }
        List<Data> explained = readings.stream()
                .filter(data -> new LineSearch(data.observe(problem), Family.GENERAL, problem.progress())
                        .freeing(LineObservations.POSITION, 0).scan(false, List.of()).stream()
                                .anyMatch(Fit::isAdequate))
                .toList();
        return explained.isEmpty() ? readings : explained;
    }

    private Answer solve() {
        LineSearch search =
                new LineSearch(data.observe(problem), FitSettings.family(problem.settings()), problem.progress());
        LineObservations observations = search.observations();
        if (!observations.isMagnitudes() && data == Data.ALL && problem.sweep().has(SParameter.S11, SParameter.S21)) {
            return fromExplicitSolution(search);
        }
        boolean loneReflection =
                observations.channels().size() == 1 && observations.bounds()[LineObservations.POSITION] > 0;
        if (!loneReflection || problem.settings().has(FitSettings.BOUNDS.get(LineObservations.POSITION))) {
            return fromScans(search);
        }
        // One reflection can trade position against the material, so the stated position stands until it is refuted.
        Answer held = fromScans(search.freeing(LineObservations.POSITION, 0));
        Answer moved = held.fit().isAdequate()
                ? new Answer(data, search, search.finish(held.fit().estimate()), held.rival(), held.muUndecided())
                : fromScans(search);
        if (displaces(moved.fit(), held.fit())) {
            return moved;
        }
        // Where the position hardly changes the material, even a hint in the data is worth following.
        boolean harmless = Outcome.separation(moved.fit(), held.fit()) < MU_KNOWN / 3;
        return harmless && moved.fit().evidenceOver(held.fit()) > CONVINCING ? moved : held;
    }

    private static boolean displaces(Fit freer, Fit plain) {
        return plain.isAdequate()
                ? freer.misfit() < 1.1 * plain.misfit() + 1e-9
                        && freer.safeEvidenceOver(plain)
                                > (freer.parameterCount() < plain.parameterCount() ? 0 : CONVINCING)
                : freer.evidenceOver(plain) > 0 || freer.isAdequate();
    }

    private Answer fromExplicitSolution(LineSearch search) {
        ExplicitSolution explicit = ExplicitSolution.of(problem);
        Verdict verdict = explicit.verdict();
        boolean magnetic = isKnown() ? magnetism.equals(Options.MAGNETIC) : verdict.isMagnetic();
        Fit first = start(search, explicit, magnetic);
        if (!isKnown() && !magnetic && !first.isAdequate()) {
            // A wrong holder length also looks like μ ≠ 1, so it must be ruled out first.
            Fit other = start(search, explicit, true);
            LineSearch loose = search.freeing(LineObservations.HOLDER, HOLDER_DOUBT);
            if (other.isAdequate()
                    && other.misfit() < start(loose, explicit, false).misfit() / 10) {
                return fromExplicitSolution(search, explicit, other);
            }
        }
        return fromExplicitSolution(search, explicit, first);
    }

    private Answer fromExplicitSolution(LineSearch search, ExplicitSolution explicit, Fit first) {
        Verdict verdict = explicit.verdict();
        boolean magnetic = first.estimate().isMagnetic();
        List<Fit> minima = new ArrayList<>(List.of(first));
        verdict.rivalBranch().ifPresent(branch -> {
            Settings settings = problem.settings().with(ExplicitSolution.BRANCH, Integer.toString(branch));
            minima.add(start(search, ExplicitSolution.of(problem.withSettings(settings)), magnetic));
        });
        if (minima.stream().noneMatch(Fit::isAdequate)) {
            explicit.estimate().ifPresent(smooth -> minima.add(search.from(smooth, magnetic)));
        }
        if (minima.stream().noneMatch(fit -> fit.isAdequate() || verdict.isExplained() && fit.misfit() < FAR_OFF)) {
            minima.addAll(search.scan(magnetic, Outcome.starts(guess, magnetic)));
        }
        Outcome outcome = Outcome.among(minima, guess);
        Optional<Fit> rival = outcome.rival();
        if (!isKnown() && verdict.isMagnetismInDoubt() && rival.isEmpty()) {
            Fit other = start(search, explicit, !magnetic);
            rival = Optional.of(other)
                    .filter(fit -> fit.isAdequate() && Outcome.separation(fit, outcome.best()) > MU_KNOWN);
        }
        return new Answer(data, search, outcome.best(), rival, false);
    }

    private static Fit start(LineSearch search, ExplicitSolution explicit, boolean magnetic) {
        return search.from(magnetic ? explicit.nrw() : explicit.nonIterative(), magnetic);
    }

    private Answer fromScans(LineSearch search) {
        if (magnetism.equals(Options.MAGNETIC)) {
            return answer(search, magneticMinima(search, List.of()));
        }
        Answer plain = answer(search, search.scan(false, Outcome.starts(guess, false)));
        if (isKnown()) {
            return plain;
        }
        Fit fit = plain.fit();
        Estimate released = fit.estimate().with(Quantity.MU, Dispersion.constant(Complex.ONE));
        Fit freed = Fit.near(fit.objective(), released, Effort.THOROUGH);
        Sensitivity sensitivity = new Sensitivity(Fit.of(fit.objective(), released));
        boolean pinned = sensitivity.uncertainty(
                                Quantity.MU,
                                Outcome.middleHz(fit),
                                Math.max(sensitivity.scatter(), fit.unseenAsNoise()))
                        < MU_KNOWN
                && (Outcome.separation(freed, fit) < MU_KNOWN || fit.evidenceOver(freed) > CONVINCING);
        if (pinned && fit.isAdequate() && fit.estimate().eps().freeCount() <= 2) {
            return plain;
        }
        Answer magnetic = answer(search, magneticMinima(search, List.of(freed.estimate())));
        if (displaces(magnetic.fit(), fit)) {
            return magnetic;
        }
        boolean differs = Outcome.separation(magnetic.fit(), fit) > MU_KNOWN;
        Optional<Fit> rival = plain.rival()
                .or(() -> Optional.of(magnetic.fit())
                        .filter(other -> differs && magnetic.fit().evidenceOver(fit) > -CONVINCING / 2));
        return new Answer(data, search, fit, rival, !pinned);
    }

    private List<Fit> magneticMinima(LineSearch search, List<Estimate> more) {
        List<Estimate> starts = new ArrayList<>(more);
        starts.addAll(Outcome.starts(guess, true));
        List<Fit> minima = new ArrayList<>(search.scan(true, starts));
        if (search.observations().isBlindToExchange()) {
            Fit best = Outcome.among(minima, guess).best();
            Estimate found = best.estimate();
            minima.add(
                    Fit.near(best.objective(), new Estimate(found.mu(), found.eps(), found.extras()), Effort.THOROUGH));
        }
        return minima;
    }

    private Answer answer(LineSearch search, List<Fit> minima) {
        Outcome outcome = Outcome.among(minima, guess);
        Fit best = outcome.best();
        Fit rival = outcome.rival().orElse(null);
        // Of two answers that only exchange ε and μ, the one with the larger ε is the usual material.
        if (rival != null && guess.isEmpty() && !hasLargerEps(best) && hasLargerEps(rival)) {
            return new Answer(data, search, rival, Optional.of(best), false);
        }
        return new Answer(data, search, best, outcome.rival(), false);
    }

    private static boolean hasLargerEps(Fit fit) {
        double hz = Outcome.middleHz(fit);
        return fit.estimate().eps().at(hz).getReal()
                >= fit.estimate().mu().at(hz).getReal();
    }

    private boolean isKnown() {
        return magnetism.equals(Options.MAGNETIC) || magnetism.equals(Options.NON_MAGNETIC);
    }
}
