package org.permitta.calibration.internal.freespace;

import static org.permitta.core.Complexes.over;
import static org.permitta.core.Complexes.times;
import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S22;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.permitta.calibration.internal.network.ErrorModel;
import org.permitta.calibration.internal.network.Terms;
import org.permitta.calibration.internal.network.Text;
import org.permitta.calibration.internal.network.TwoPort;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.Parameter;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.correction.Corrected;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.line.Fixture;
import org.permitta.core.method.Problem;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Trait;

/**
 * The gated-reflect-line calibration of a free-space bench. A gate that closes at the plate's echo finds each antenna's
 * own reflection in the empty bench's; what is left, x at port 1 and y at port 2, comes from the other antenna. With the
 * plate's echoes p1 and p2, the air d that takes its place, and the antennas' matches u and v as the specimen sees them:
 *
 * <pre>
 * D = 1 − u v d² = 1 − x y/(S21 S12)      u (1 + v) = −y D/(p2 d²)      v (1 + u) = −x D/(p1 d²)
 * </pre>
 */
@Component
public final class GatedReflectLine implements SweepCorrection {
    private static final Setting<Double> START = Setting.quantity(
            "antenna-start",
            "Antenna gate start",
            Dimension.TIME,
            "Before the antennas' own reflections; proposed from the data unless set.");
    private static final Setting<Double> STOP = Setting.quantity(
            "antenna-stop",
            "Antenna gate stop",
            Dimension.TIME,
            "After them, and before the echo of the opposite antenna; proposed unless set.");

    /** An antenna and the plate should be so many resolutions apart for a gate to part them. */
    private static final double LEAST_DISTANCE = 4;

    /** When one port hears the plate and its own antenna, and the time responses that show it. */
    private record Arrivals(double plate, double antenna, TimeResponse empty, TimeResponse echo) {
        static Arrivals of(Bench bench, EvenGrid grid, SParameter port) {
            TimeResponse empty =
                    new TimeResponse(Trace.of(grid.size(), i -> bench.empty(i).get(port)), grid);
            TimeResponse echo = new TimeResponse(
                    Trace.of(
                            grid.size(),
                            i -> bench.plate(i)
                                    .get(port)
                                    .subtract(bench.empty(i).get(port))),
                    grid);
            double plate = echo.strongest(0, grid.period());
            return new Arrivals(plate, empty.strongest(0, plate), empty, echo);
        }
    }

    private record Timing(Arrivals first, Arrivals second) {
        /** The opposite antenna is heard after the plate by as long as it hears the plate after itself. */
        Range proposal() {
            double distance = Math.min(first.plate - first.antenna, second.plate - second.antenna);
            double opposite =
                    Math.min(first.plate + second.plate - second.antenna, second.plate + first.plate - first.antenna);
            return Range.between(-distance, (Math.max(first.antenna, second.antenna) + opposite) / 2);
        }
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "grl",
                        "Gated-reflect-line (GRL)",
                        "A full two-port calibration of a free-space bench, after a calibration at the cables' ends.")
                .withSettings(Bench.THICKNESS, START, STOP)
                .withInputs(Bench.EMPTY, Bench.PLATE)
                .inFixtures(Fixture.Kind.FREE_SPACE)
                .withTraits(Trait.WHOLE_BAND);
    }

    @Override
    public Stage stage() {
        return Stage.NORMALISATION;
    }

    @Override
    public Corrected<Sweep> correct(Problem problem) {
        Bench bench = new Bench(problem, SParameter.values());
        EvenGrid grid = EvenGrid.of(bench.grid());
        Timing timing = problem.settle(
                Timing.class, () -> new Timing(Arrivals.of(bench, grid, S11), Arrivals.of(bench, grid, S22)));
        Gate gate = problem.settle(
                Gate.class,
                () -> new Gate(Gate.span(problem.settings(), START, STOP, timing::proposal), Window.KAISER, grid));
        Trace own1 = gate.apply(Trace.of(grid.size(), i -> bench.empty(i).s11()));
        Trace own2 = gate.apply(Trace.of(grid.size(), i -> bench.empty(i).s22()));
        Corrected<Sweep> corrected = bench.apply(
                "GRL",
                ErrorModel.of(
                        grid.size(),
                        i -> terms(bench.empty(i), bench.plate(i), own1.get(i), own2.get(i), bench.air(i)),
                        i -> terms(
                                bench.empty(i).reversed(),
                                bench.plate(i).reversed(),
                                own2.get(i),
                                own1.get(i),
                                bench.air(i))));
        if (problem.isPerturbed()) {
            return corrected;
        }
        Corrected<Sweep> edged = gate.withEdges(
                "The GRL calibration",
                corrected.value(),
                bench.grid().band(),
                corrected.details().and(details(timing, gate.span(), grid)));
        return new Corrected<>(edged.value(), edged.flags().and(corrected.flags()), edged.details());
    }

    private static Terms terms(TwoPort empty, TwoPort plate, Complex own1, Complex own2, Complex air) {
        Complex x = empty.s11().subtract(own1);
        Complex y = empty.s22().subtract(own2);
        Complex p1 = plate.s11().subtract(own1);
        Complex through = empty.s21().subtract(plate.s21());
        Complex loop = over(times(x, y), times(through, empty.s12().subtract(plate.s12())));
        Complex d = Complex.ONE.subtract(loop);
        Complex roundTrip = times(air, air);
        Complex u = over(over(times(y, d), plate.s22().subtract(own2)).add(loop), roundTrip)
                .negate();
        Complex v = over(over(times(x, d), p1).add(loop), roundTrip).negate();
        return new Terms(own1, u, times(p1, Complex.ONE.add(u)).negate(), v, over(times(through, d), air), plate.s21());
    }

    private static Details details(Timing timing, Range span, EvenGrid grid) {
        Details details = Details.NONE
                .and(Parameter.of("antenna_start_s", "Antenna gate start", Dimension.TIME, span.from()))
                .and(Parameter.of("antenna_stop_s", "Antenna gate stop", Dimension.TIME, span.to()));
        double across = timing.first.plate + timing.second.plate;
        double distance = -timing.proposal().from();
        if (across + distance > grid.period()) {
            details = details.and(Finding.warning(
                    "aliased",
                    Text.of(
                            "The bench's echoes last %s, but with these frequency steps the time response repeats after %s.",
                            Dimension.TIME.format(across + distance), Dimension.TIME.format(grid.period())),
                    "Measure more points."));
        }
        if (distance < LEAST_DISTANCE * grid.resolution()) {
            details = details.and(Finding.warning(
                    "unresolved",
                    "An antenna's own reflection comes only " + Dimension.TIME.format(distance)
                            + " before the plate's, too close for a gate to part them.",
                    "Move the antennas apart, or measure a wider band."));
        }
        double from = Math.max(span.from(), -grid.period()) - span.span() / 10;
        double to = Math.min(from + grid.period(), Math.max(span.to(), 1.2 * across));
        List<Series> curves = List.of(
                timing.first.empty.series("S11", "S11, empty", from, to),
                timing.second.empty.series("S22", "S22, empty", from, to),
                timing.first.echo.series(Series.NEUTRAL, "the plate's echo", from, to));
        return details.and(TimeResponse.plot("The antennas' own reflections", curves, span, START, STOP));
    }
}
