package org.permitta.calibration.internal.freespace;

import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.permitta.calibration.internal.fixture.Holder;
import org.permitta.core.Physics;
import org.permitta.core.SParameter;
import org.permitta.core.analysis.Options;
import org.permitta.core.plot.Range;
import org.permitta.core.setting.Settings;

/**
 * Proposes a gate. It holds the strongest response of each parameter and the specimen's own ringing, which follows at
 * intervals of twice the transit time, and it closes half way to the first echo on either side.
 */
final class GateProposal {
    /** Peaks further below the strongest than this, 56 dB, are neither kept nor avoided. */
    private static final double FAINTEST = 0.0016;

    /** Within so many resolutions, cutting off a peak 40 dB down would harm the response more than the peak does. */
    private static final double NEAR = 7;

    private static final double FAINTEST_NEAR = 0.01;

    /** A parameter this much weaker than the strongest has no say in where the gate lies. */
    private static final double MINOR = 0.01;

    private static final double ABOVE_NOISE = 5;

    /** The room on either side, in resolutions. */
    private static final double LEAST_ROOM = 2;

    private static final double MOST_ROOM = 12;

    /** No specimen that can be seen through is expected to slow a wave more. */
    private static final double HIGHEST_INDEX = 12;

    private GateProposal() {}

    static Range of(Map<SParameter, TimeResponse> responses, EvenGrid grid, Settings settings) {
        Map<SParameter, Double> arrivals = arrivals(responses, grid, settings);
        ToDoubleFunction<Map.Entry<SParameter, TimeResponse>> height =
                entry -> entry.getValue().at(arrivals.getOrDefault(entry.getKey(), 0.0));
        double top = responses.entrySet().stream().mapToDouble(height).max().orElse(0);
        DoubleSummaryStatistics main = responses.entrySet().stream()
                .filter(entry -> height.applyAsDouble(entry) >= MINOR * top)
                .mapToDouble(entry -> arrivals.getOrDefault(entry.getKey(), 0.0))
                .summaryStatistics();
        double centre = (main.getMin() + main.getMax()) / 2;
        Range near = new Range(main.getMin() - NEAR * grid.resolution(), main.getMax() + NEAR * grid.resolution());
        double[] peaks = responses.values().stream()
                .flatMapToDouble(response -> response.peaks(
                                centre - grid.period() / 2,
                                centre + grid.period() / 2,
                                Math.max(FAINTEST * top, ABOVE_NOISE * response.floor()))
                        .filter(time -> !near.contains(time) || response.at(time) > FAINTEST_NEAR * top))
                .sorted()
                .toArray();
        double ringing = 2.2 * transit(arrivals.getOrDefault(S21, arrivals.getOrDefault(S12, 0.0)), settings)
                + grid.resolution();
        double last = main.getMax();
        double after = Double.POSITIVE_INFINITY;
        double before = Double.NEGATIVE_INFINITY;
        for (double peak : peaks) {
            if (peak < main.getMin() - grid.resolution()) {
                before = peak;
            } else if (peak <= last + ringing) {
                last = Math.max(last, peak);
            } else {
                after = Math.min(after, peak);
            }
        }
        double most = Math.min(MOST_ROOM * grid.resolution(), (grid.period() - (last - main.getMin())) / 4);
        double least = Math.min(LEAST_ROOM * grid.resolution(), most);
        return new Range(
                main.getMin() - Math.clamp((main.getMin() - before) / 2, least, most),
                last + Math.clamp((after - last) / 2, least, most));
    }

    /**
     * When the specimen's response arrives in each parameter: its strongest peak at a time when it can. An echo may well be
     * stronger than the reflection of a foam, or than the transmission of an absorber.
     */
    private static Map<SParameter, Double> arrivals(
            Map<SParameter, TimeResponse> responses, EvenGrid grid, Settings settings) {
        double slack = LEAST_ROOM * grid.resolution();
        double length = settings.find(Options.LENGTH).orElse(0.0) / Physics.SPEED_OF_LIGHT;
        Range possible = new Range(-grid.period() / 4, 3 * grid.period() / 4);
        if (length > 0 && settings.get(Options.STEPS).stream().anyMatch(Bench.STEPS::contains)) {
            double between = Holder.impliedLength(settings).orElse(0.0) / Physics.SPEED_OF_LIGHT;
            possible = Range.between(-slack, Math.min(possible.to(), between + HIGHEST_INDEX * length + slack));
        }
        Map<SParameter, Double> arrivals = new EnumMap<>(SParameter.class);
        for (SParameter parameter : List.of(S21, S12, S11, S22)) {
            TimeResponse response = responses.get(parameter);
            Double through = arrivals.get(arrivals.containsKey(S21) ? S21 : S12);
            if (parameter.isReflection() && through != null) {
                // The specimen lies between the ports, so its echo takes at most twice the time from one to the other.
                possible = new Range(Math.min(0, through) - slack, 2 * (Math.abs(through) + length) + slack);
            }
            if (response != null) {
                arrivals.put(
                        parameter,
                        response.strongest(possible.from(), Math.min(possible.to(), possible.from() + grid.period())));
            }
        }
        return arrivals;
    }

    /** The time through the specimen: that of the transmission, less the empty line's; 0 if its length is not known. */
    private static double transit(double arrival, Settings settings) {
        double length = settings.find(Options.LENGTH).orElse(0.0);
        double empty = Holder.impliedLength(settings).orElse(0.0) - length;
        return Math.clamp(arrival - empty / Physics.SPEED_OF_LIGHT, 0, HIGHEST_INDEX * length / Physics.SPEED_OF_LIGHT);
    }
}
