package org.permitta.analysis.internal.prepare;

import java.util.Optional;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.InputException;
import org.permitta.core.Parameter;
import org.permitta.core.analysis.Options;
import org.permitta.core.internal.survey.EmptyHolder;
import org.permitta.core.internal.survey.PositionSearch;
import org.permitta.core.line.Placement;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Settings;

/**
 * The specimen's length and position, and how they came to be known.
 *
 * @param holderFixed whether the holder's length is known in its own right, rather than as a sum
 * @param search present if the position was found from the data
 */
public record Geometry(Placement placement, boolean holderFixed, Optional<PositionSearch> search, Details details) {
    /** Lengths that differ by less than this, in metres, differ by rounding. */
    private static final double ROUNDING = 1.5e-6;

    /** A file's header fills in what the user left out, unless what the user gave already settles it. */
    static Settings withHeader(Settings given, Settings header) {
        Settings usable = header;
        if (given.has(Options.OFFSET2)) {
            usable = usable.with(given.has(Options.OFFSET1) ? Options.HOLDER_LENGTH : Options.OFFSET1, "");
        }
        return given.orElse(usable);
    }

    /** The lengths as stated; a position that is not stated is put in the middle. */
    static Optional<Geometry> stated(Settings settings, Optional<EmptyHolder> empty, boolean layered) {
        Optional<Double> holder = empty.map(EmptyHolder::length).or(() -> settings.find(Options.HOLDER_LENGTH));
        Optional<Double> offset1 = settings.find(Options.OFFSET1);
        Optional<Double> offset2 = settings.find(Options.OFFSET2);
        return settings.find(Options.LENGTH).map(length -> {
            if (holder.isEmpty() || layered && offset1.isPresent() && offset2.isPresent()) {
                return new Geometry(
                        new Placement(length, offset1.orElse(0.0), offset2.orElse(0.0)),
                        false,
                        Optional.empty(),
                        Details.NONE);
            }
            double gap = holder.orElseThrow() - length;
            double slack =
                    empty.map(measured -> 3 * measured.lengthUncertainty()).orElse(0.0) + ROUNDING;
            if (gap < -slack) {
                throw InputException.of(
                                "The specimen (%s) is longer than its holder (%s). Check --length and %s.",
                                mm(length), mm(holder.orElseThrow()), empty.isPresent() ? "--empty" : "--holder-length")
                        .in(Options.LENGTH.name());
            }
            double taken = offset1.orElse(0.0) + offset2.orElse(0.0);
            boolean both = offset1.isPresent() && offset2.isPresent();
            if (empty.isEmpty() && (taken > gap + slack || both && taken < gap - slack)) {
                throw InputException.of(
                                "The specimen and its offsets add up to %s, but the holder is %s long. Correct one, or leave one out.",
                                mm(length + taken), mm(holder.orElseThrow()))
                        .in(Options.HOLDER_LENGTH.name());
            }
            double front = both
                    ? offset1.orElseThrow() + (gap - taken) / 2
                    : offset1.orElse(offset2.map(back -> gap - back).orElse(gap / 2));
            return new Geometry(new Placement(length, front, gap - front), true, Optional.empty(), Details.NONE);
        });
    }

    /** Whether the position is still to be found. */
    boolean isOpen(Settings settings) {
        return holderFixed
                && !settings.has(Options.OFFSET1)
                && !settings.has(Options.OFFSET2)
                && placement.offset1() + placement.offset2() > ROUNDING;
    }

    /** This geometry with the position found from a problem's sweep. */
    Geometry located(Problem problem) {
        PositionSearch found = PositionSearch.of(problem.withPlacement(placement));
        Placement at = found.placement();
        Details more = found.isEvident()
                ? Details.NONE
                        .and(Parameter.of("offset1_m", "Offset from port 1, found", Dimension.LENGTH, at.offset1()))
                        .and(Parameter.of("offset2_m", "Offset from port 2, found", Dimension.LENGTH, at.offset2()))
                : Details.NONE.and(
                        Finding.note("position", "The specimen reflects too little for its position to show."));
        return new Geometry(at, true, Optional.of(found), details.and(more));
    }

    /** This geometry with a remark. */
    Geometry noting(Finding finding) {
        return new Geometry(placement, holderFixed, search, details.and(finding));
    }

    private static String mm(double metres) {
        return Dimension.LENGTH.format(metres);
    }
}
