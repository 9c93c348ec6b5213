package org.permitta.analysis.internal.uncertainty;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.permitta.analysis.internal.prepare.Binding;
import org.permitta.analysis.internal.prepare.Geometry;
import org.permitta.analysis.internal.prepare.Inputs;
import org.permitta.analysis.internal.prepare.Prepared;
import org.permitta.core.Frequencies;
import org.permitta.core.InputException;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Options;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.internal.survey.EmptyHolder;
import org.permitta.core.internal.survey.PositionSearch;
import org.permitta.core.line.Fixture;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;
import org.permitta.core.setting.Trait;

/** Lists everything uncertain in one run of a method. */
public final class ErrorSources {
    /** A setting must accept values this many standard uncertainties either side to be drawn at random. */
    private static final double DRAWN_RANGE = 5;

    private final Prepared prepared;
    private final Inputs inputs;
    private final Settings settings;
    private final List<ErrorSource> sources = new ArrayList<>();

    private ErrorSources(Prepared prepared, Inputs inputs) {
        this.prepared = prepared;
        this.inputs = inputs;
        this.settings = inputs.settings();
    }

    /**
     * The sources of error.
     *
     * @param after the corrections that follow the method
     */
    public static List<ErrorSource> of(Prepared prepared, Inputs inputs, Descriptor method, List<Descriptor> after) {
        ErrorSources list = new ErrorSources(prepared, inputs);
        List<Descriptor> owners = new ArrayList<>(prepared.chain().corrections().stream()
                .map(SweepCorrection::descriptor)
                .toList());
        owners.add(method);
        owners.addAll(after);
        list.addSweeps(owners);
        if (!method.has(Trait.NO_LENGTH)) {
            prepared.geometry().ifPresent(list::addLengths);
        }
        list.addFixture(!after.isEmpty());
        owners.forEach(owner -> owner.settings().forEach(setting -> list.addSetting(owner, setting)));
        return list.sources;
    }

    private void addSweeps(List<Descriptor> owners) {
        boolean wholeBand =
                owners.stream().anyMatch(owner -> owner.has(Trait.WHOLE_BAND) || owner.has(Trait.OWN_FREQUENCIES));
        if (inputs.specimen().isPresent()) {
            sources.add(new SweepErrors("S-parameters", List.of(Options.SWEEP.role()), inputs, wholeBand));
        }
        Set<String> counted = new HashSet<>(Set.of(Options.SWEEP.role()));
        for (Descriptor owner : owners) {
            List<String> keys = Binding.of(owner, prepared.measurement()).stream()
                    .filter(Binding::isMeasured)
                    .map(Binding::key)
                    .filter(counted::add)
                    .toList();
            if (!keys.isEmpty()) {
                sources.add(new SweepErrors(owner.name() + ": its sweeps", keys, inputs, wholeBand));
            }
        }
    }

    private void addLengths(Geometry geometry) {
        boolean front = settings.has(Options.OFFSET1);
        boolean back = settings.has(Options.OFFSET2);
        double specimen = lengthUncertainty(settings, Options.SPECIMEN_LENGTH_UNCERTAINTY);
        if (!geometry.holderFixed()) {
            addLength("Specimen length", specimen, 1, 0, 0);
            addLength("Offset from port 1", front ? lengthUncertainty(Options.OFFSET1) : 0, 0, 1, 0);
            addLength(
                    "Offset from port 2",
                    back || settings.has(Options.OFFSET2.uncertainty().orElseThrow())
                            ? lengthUncertainty(Options.OFFSET2)
                            : 0,
                    0,
                    0,
                    1);
            return;
        }
        // The side whose offset was not stated takes up any change.
        double frontShare = front == back ? 0.5 : front ? 0 : 1;
        double holder = settings.find(Options.HOLDER_LENGTH.uncertainty().orElseThrow())
                .or(() -> prepared.holder().map(EmptyHolder::lengthUncertainty))
                .orElseGet(() -> settings.get(Options.LENGTH_UNCERTAINTY));
        double position = geometry.search().isPresent()
                ? foundPosition(geometry.search().orElseThrow())
                : front || back ? lengthUncertainty(front ? Options.OFFSET1 : Options.OFFSET2) : 0;
        addLength("Specimen length", specimen, 1, -frontShare, frontShare - 1);
        addLength("Holder length", holder, 0, frontShare, 1 - frontShare);
        addLength("Position", position, 0, 1, -1);
    }

    private double foundPosition(PositionSearch search) {
        double usual = settings.get(Options.LENGTH_UNCERTAINTY);
        Sweep sweep = prepared.corrected().orElseThrow();
        // The search allows for calibration errors; noise that the user vouches for averages out over the points.
        double share =
                settings.has(Options.S_UNCERTAINTY) ? Math.sqrt(PositionSearch.INDEPENDENT_ERRORS / sweep.size()) : 1;
        return Math.hypot(usual, Math.min(1, share) * search.uncertainty());
    }

    private void addLength(String label, double uncertainty, double length, double offset1, double offset2) {
        add(
                label,
                uncertainty,
                true,
                (from, change) -> from.lengthened(length * change, offset1 * change, offset2 * change));
    }

    private void addFixture(boolean crossSectionMatters) {
        Fixture fixture = inputs.fixture().orElseThrow();
        double uncertainty = lengthUncertainty(settings, Options.FIXTURE_UNCERTAINTY);
        if (fixture.kind() == Fixture.Kind.WAVEGUIDE) {
            add("Guide width", uncertainty, true, this::widened);
        }
        if (fixture.guideSize().isPresent() && crossSectionMatters) {
            add(
                    "Guide height",
                    uncertainty,
                    true,
                    (from, change) -> from.with(from.fixture().orElseThrow().heightened(change)));
        }
        if (fixture.probeSize().isPresent() || fixture.coaxSize().isPresent() && crossSectionMatters) {
            add(
                    "Inner conductor",
                    uncertainty,
                    true,
                    (from, change) -> from.with(from.fixture().orElseThrow().enlarged(change, 0)));
            add(
                    "Outer conductor",
                    uncertainty,
                    true,
                    (from, change) -> from.with(from.fixture().orElseThrow().enlarged(0, change)));
        }
    }

    /** A holder's length that came from the data was an electrical length, which a wider guide must keep. */
    private Inputs widened(Inputs from, double change) {
        Inputs wider = from.with(from.fixture().orElseThrow().widened(change));
        if (from.placement().isEmpty()
                || prepared.holder().isEmpty() && inputs.placement().equals(prepared.placement())) {
            return wider;
        }
        Frequencies band =
                prepared.corrected().or(prepared::empty).orElseThrow().frequencies();
        double hz = band.hz(band.size() * 5 / 8);
        double ratio = from.problemFor(Options.ALL).line().beta0(hz)
                / wider.problemFor(Options.ALL).line().beta0(hz);
        double longer = Double.isFinite(ratio)
                ? (ratio - 1) * from.placement().orElseThrow().holderLength()
                : 0;
        return wider.lengthened(0, longer / 2, longer / 2);
    }

    private void addSetting(Descriptor owner, Setting<?> setting) {
        Settings own = settings.scopedTo(owner.id());
        if (setting.uncertainty().isEmpty()
                || !setting.isRelevant(own)
                || !(own.find(setting).orElse(null) instanceof Double value)) {
            return;
        }
        Setting<Double> companion = setting.uncertainty().orElseThrow();
        // A length left at a default of zero is no length at all.
        boolean isLength = setting.dimension() == Dimension.LENGTH && (value != 0 || own.has(setting));
        double uncertainty = isLength
                ? lengthUncertainty(own, companion)
                : own.find(companion).orElse(0.0);
        DoubleFunction<String> text = change -> setting.dimension().toText(value + change);
        add(
                setting.label(),
                uncertainty,
                accepts(setting, text.apply(-DRAWN_RANGE * uncertainty))
                        && accepts(setting, text.apply(DRAWN_RANGE * uncertainty)),
                (from, change) ->
                        from.with(from.settings().with(owner.id() + "." + setting.name(), text.apply(change))));
    }

    private static boolean accepts(Setting<?> setting, String text) {
        try {
            setting.parse(text);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    private void add(String label, double uncertainty, boolean drawable, ErrorSource.Mode byChange) {
        if (uncertainty > 0) {
            sources.add(new ErrorSource.Single(
                    label, (from, deviations) -> byChange.apply(from, deviations * uncertainty), drawable));
        }
    }

    private double lengthUncertainty(Setting<Double> length) {
        return lengthUncertainty(settings, length.uncertainty().orElseThrow());
    }

    private static double lengthUncertainty(Settings settings, Setting<Double> own) {
        return settings.find(own).orElseGet(() -> settings.get(Options.LENGTH_UNCERTAINTY));
    }
}
