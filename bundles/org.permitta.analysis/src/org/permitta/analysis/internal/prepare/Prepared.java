package org.permitta.analysis.internal.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.permitta.core.Band;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.InputException;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.analysis.Preparation;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.internal.survey.EmptyHolder;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Line;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Decisions;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Settings;

/** A measurement read, corrected and located, from which the problem for any method or tool is made. */
public final class Prepared implements Preparation {
    private static final SweepCorrection.Stage ALL_STAGES = SweepCorrection.Stage.SPECIMEN;
    private static final SweepCorrection.Stage WITHOUT_SPECIMEN = SweepCorrection.Stage.FIXTURE_REMOVAL;

    private final Measurement measurement;
    private final Reading reading;
    private final Steps chain;
    private final Optional<Sweep> raw;
    private final Optional<Sweep> corrected;
    private final Optional<Sweep> empty;
    private final Optional<EmptyHolder> holder;
    private final Optional<Geometry> geometry;
    private final Inputs inputs;
    private final List<Step> steps = new ArrayList<>();
    private final Decisions shared = new Decisions();

    /** Does all the work that methods share. */
    public Prepared(Measurement given, SweepFiles files, Catalog catalog) {
        reading = new Reading(files, given);
        raw = reading.specimen();
        Settings settings =
                Geometry.withHeader(given.settings(), raw.map(Sweep::geometry).orElse(Settings.NONE));
        Options.ALL.settings().forEach(settings::find);
        measurement = new Measurement(settings, given.sources());
        chain = new Steps(catalog, measurement);

        String emptyKey = Options.EMPTY.role();
        boolean emptyIsOurs =
                chain.bindings().stream().noneMatch(binding -> binding.key().equals(emptyKey));
        Optional<Sweep> rawEmpty = emptyIsOurs ? reading.read(emptyKey) : Optional.empty();
        Inputs bare = new Inputs(settings, Map.of(), settings.find(Options.FIXTURE), Optional.empty());
        Inputs read = read(
                raw.map(sweep -> bare.with(Options.SWEEP.role(), cutEarly(sweep)))
                        .orElse(bare),
                chain.bindings());
        Problem line = read.problemFor(Options.ALL);
        boolean inLine =
                read.fixture().filter(fixture -> fixture.kind().isLine()).isPresent();

        if (rawEmpty.isPresent()) {
            // Steps make their decisions, such as where to gate, on the specimen.
            read.specimen().ifPresent(sweep -> chain.apply(sweep, WITHOUT_SPECIMEN, read, false));
        }
        empty = rawEmpty.map(sweep -> treated(sweep, read, false, WITHOUT_SPECIMEN));
        holder = empty.filter(sweep -> inLine).map(sweep -> measureHolder(sweep, line));
        Inputs measured = holder.map(known -> read.with(settings.with(Options.HOLDER_LENGTH, known.length())))
                .orElse(read);
        Optional<Geometry> stated = Geometry.stated(settings, holder, chain.removesLayers());
        Inputs placed = stated.map(known -> measured.with(known.placement())).orElse(measured);

        corrected = placed.specimen().map(sweep -> inBand(chain.apply(sweep, ALL_STAGES, placed, false, steps::add)));
        geometry = stated.map(known -> inLine ? locate(known, line) : known);
        inputs = geometry.map(known -> placed.with(known.placement())).orElse(placed);
    }

    private EmptyHolder measureHolder(Sweep sweep, Problem line) {
        try {
            double stated = settings().find(Options.HOLDER_LENGTH).orElse(Double.NaN);
            return EmptyHolder.of(sweep.select(aboveCutoff(sweep, line)), line.fixture(), line.line(), stated);
        } catch (InputException refused) {
            throw refused.in(Options.EMPTY.role());
        }
    }

    private Geometry locate(Geometry stated, Problem line) {
        if (!stated.isOpen(settings()) || corrected.isEmpty()) {
            return stated;
        }
        Sweep sweep = corrected.orElseThrow();
        boolean telling = sweep.has(SParameter.S11) && (sweep.has(SParameter.S22) || sweep.has(SParameter.S21));
        if (telling && !sweep.isMagnitudesOnly()) {
            return stated.located(line.withSweep(sweep.select(aboveCutoff(sweep, line))));
        }
        return sweep.has(SParameter.S11) && !sweep.isMagnitudesOnly()
                ? stated.noting(Finding.warning(
                        "position",
                        "One reflection cannot show where the specimen sits, so it is taken to be in the middle.",
                        "Give --offset1."))
                : stated;
    }

    /** The inputs with the sweeps for these bindings read. */
    private Inputs read(Inputs start, List<Binding> bindings) {
        Inputs all = start;
        for (Binding binding : bindings) {
            if (binding.input().kind() != Input.Kind.DATA && !all.sweeps().containsKey(binding.key())) {
                Sweep sweep = reading.read(binding.key()).orElseThrow();
                if (sweep.isMagnitudesOnly()) {
                    throw InputException.of(
                                    "The phase is missing from %s. Export it as Touchstone, or as real and imaginary parts.",
                                    binding.source().name())
                            .in(binding.key());
                }
                all = all.with(binding.key(), sweep);
            }
        }
        return all;
    }

    /** A gate needs the whole sweep; otherwise the band is cut first, so that a calibration need cover no more. */
    private Sweep cutEarly(Sweep sweep) {
        return chain.isWholeBand() ? sweep : inBand(sweep);
    }

    private Sweep inBand(Sweep sweep) {
        Optional<Band> band = settings().find(Options.BAND);
        int[] points = band.map(sweep.frequencies()::within).orElse(null);
        if (points != null && points.length == 0) {
            throw InputException.of(
                            "No point lies in the band %s: the sweep runs from %s.",
                            band.orElseThrow(), sweep.frequencies().band())
                    .in(Options.BAND.name());
        }
        return points == null ? sweep : sweep.select(points);
    }

    /** The points at which the empty line carries a wave. */
    public static int[] aboveCutoff(Sweep sweep, Problem problem) {
        double cutoffHz = problem.line().emptyCutoffHz();
        int[] points = IntStream.range(0, sweep.size())
                .filter(i -> sweep.frequencies().hz(i) > cutoffHz)
                .toArray();
        if (points.length == 0) {
            throw InputException.of(
                            "The whole band, %s, is below the cutoff of %s, %s. Check --fixture and the file's frequency unit.",
                            sweep.frequencies().band(), problem.fixture(), Dimension.FREQUENCY.format(cutoffHz))
                    .in(Options.FIXTURE.name());
        }
        return points;
    }

    /** The measured inputs, with the sweeps that one more plug-in takes. */
    public Inputs inputsFor(Descriptor plugIn) {
        return withInputsOf(List.of(plugIn), inputs);
    }

    /** Some inputs, with the sweeps that further plug-ins take. */
    public Inputs withInputsOf(List<Descriptor> plugIns, Inputs start) {
        return read(
                start,
                plugIns.stream()
                        .flatMap(plugIn -> Binding.of(plugIn, measurement).stream())
                        .toList());
    }

    /** The geometry and the corrected sweep, to judge whether a plug-in applies. */
    public Problem outline() {
        Problem problem = inputs.problemFor(Options.ALL);
        return corrected.map(problem::withSweep).orElse(problem);
    }

    /** The problem for a correction that follows the method: its inputs as they were read. */
    public Problem supplied(Descriptor correction, Inputs from) {
        return Steps.supply(from.problemFor(correction), Binding.of(correction, measurement), from, sweep -> sweep);
    }

    /** The problem for a tool: corrected and cut to the band. */
    public Problem forTool(Descriptor tool) {
        Inputs all = inputsFor(tool);
        Problem supplied = Steps.supply(
                all.with(settings()).problemFor(tool),
                Binding.of(tool, measurement),
                all,
                sweep -> treated(sweep, all, false, WITHOUT_SPECIMEN));
        Map<String, Source> sources = new TreeMap<>(supplied.sources());
        measurement.source(Options.SWEEP.role()).ifPresent(source -> sources.put(Options.SWEEP.role(), source));
        Problem problem = supplied.withSources(sources);
        return corrected.map(problem::withSweep).orElse(problem);
    }

    /** The problem for a method, from the measured inputs or from perturbed ones. */
    public Problem forMethod(Descriptor method, List<Binding> bindings, Inputs from, boolean perturbed) {
        Problem bare = from.problemFor(method);
        UnaryOperator<Sweep> usable = sweep -> {
            Sweep above = sweep.frequencies().hz(0) > bare.line().emptyCutoffHz()
                    ? sweep
                    : sweep.select(aboveCutoff(sweep, inputs.problemFor(method)));
            return walls().flatMap(walls -> from.placement().map(at -> Walls.removeFromOffsets(above, walls, at)))
                    .orElse(above);
        };
        Problem problem =
                Steps.supply(bare, bindings, from, sweep -> usable.apply(treated(sweep, from, perturbed, ALL_STAGES)));
        Optional<Sweep> specimen = perturbed
                ? from.specimen()
                        .map(sweep -> chain.isWholeBand()
                                ? treated(sweep, from, true, ALL_STAGES)
                                : chain.apply(sweep, ALL_STAGES, from, true))
                : corrected;
        return specimen.map(usable).map(problem::withSweep).orElse(problem);
    }

    private Sweep treated(Sweep sweep, Inputs from, boolean perturbed, SweepCorrection.Stage last) {
        return inBand(chain.apply(cutEarly(sweep), last, from, perturbed));
    }

    /** The measurement, with its file's header filling in the geometry. */
    public Measurement measurement() {
        return measurement;
    }

    /** The corrections. */
    public Steps chain() {
        return chain;
    }

    /** The length and position, and how they are known. */
    public Optional<Geometry> geometry() {
        return geometry;
    }

    /** What the empty holder showed. */
    public Optional<EmptyHolder> holder() {
        return holder;
    }

    /** The holder, if its wall loss is to be taken out. */
    public Optional<EmptyHolder> walls() {
        return holder.filter(measured -> measured.wallLoss() > 0 && settings().get(Options.WALL_LOSS));
    }

    /** The decisions that all methods share, as long as they keep this geometry. */
    public Decisions shared() {
        return shared;
    }

    @Override
    public Settings settings() {
        return measurement.settings();
    }

    @Override
    public Optional<Sweep> raw() {
        return raw;
    }

    @Override
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    @Override
    public Optional<Sweep> corrected() {
        return corrected;
    }

    @Override
    public Optional<Sweep> atFaces() {
        if (fixture().filter(fixture -> fixture.kind().isLine()).isEmpty()) {
            return Optional.empty();
        }
        Line line = inputs.problemFor(Options.ALL).line();
        return corrected.flatMap(sweep -> placement()
                .map(at -> sweep.isMagnitudesOnly() ? sweep : line.shiftPlanes(sweep, at.offset1(), at.offset2())));
    }

    @Override
    public Optional<Sweep> empty() {
        return empty;
    }

    @Override
    public Optional<Fixture> fixture() {
        return inputs.fixture();
    }

    @Override
    public Optional<Placement> placement() {
        return inputs.placement();
    }

    @Override
    public Details details() {
        boolean calibratedHere = chain.corrections().stream()
                .anyMatch(step -> step.stage().compareTo(SweepCorrection.Stage.NORMALISATION) <= 0);
        Details details = Details.NONE.andAll(raw.map(Sweep::findings).orElse(List.of()).stream()
                .filter(finding -> !(calibratedHere && finding.code().equals(Sweep.CORRECTION_OFF)))
                .toList());
        for (Step step : steps) {
            details = details.andAll(step.details().findings());
        }
        if (holder.isPresent()) {
            details = details.and(Walls.describe(
                    holder.orElseThrow(), settings(), empty.orElseThrow().frequencies()));
        }
        return details.and(geometry.map(Geometry::details).orElse(Details.NONE));
    }
}
