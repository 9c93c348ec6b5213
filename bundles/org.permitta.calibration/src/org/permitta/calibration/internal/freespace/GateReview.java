package org.permitta.calibration.internal.freespace;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.permitta.calibration.internal.network.Text;
import org.permitta.core.Finding;
import org.permitta.core.SParameter;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Dimension;

/** What a gate does to the time responses that it is laid over. */
final class GateReview {
    /** A change of the wanted response's level beyond this share, 0.05 dB, is reported. */
    private static final double LEVEL_TOLERANCE = 0.006;

    /** Responses weaker than this, beside the strongest one, may be cut without remark. */
    private static final double SIGNIFICANT = 0.05;

    /** Peaks weaker than this, beside the strongest one, do not matter at all. */
    private static final double FAINT = 0.002;

    private static final double ABOVE_NOISE = 5;

    private final Gate gate;
    private final Map<SParameter, TimeResponse> responses;

    /** One period, with the gate in its middle. */
    private final Range period;

    private final double top;

    GateReview(Gate gate, EvenGrid grid, Map<SParameter, TimeResponse> responses) {
        this.gate = gate;
        this.responses = responses;
        double beside = (grid.period() - gate.span().span()) / 2;
        Range whole = new Range(gate.span().from() - beside, gate.span().to() + beside);
        period = whole;
        top = responses.values().stream()
                .mapToDouble(response -> response.at(response.strongest(whole.from(), whole.to())))
                .max()
                .orElse(0);
    }

    private DoubleStream peaks(TimeResponse response) {
        return response.peaks(period.from(), period.to(), Math.max(FAINT * top, ABOVE_NOISE * response.floor()));
    }

    /** @param chosenByUser whether the gate was set, so that it may have missed the specimen altogether */
    List<Finding> findings(boolean chosenByUser) {
        List<String> cut = new ArrayList<>();
        List<String> halved = new ArrayList<>();
        responses.forEach((parameter, response) -> {
            double arrival = response.strongest(period.from(), period.to());
            double gain = gate.gain(arrival);
            if (chosenByUser && response.at(arrival) > SIGNIFICANT * top && Math.abs(gain - 1) > LEVEL_TOLERANCE) {
                cut.add(Text.of(
                        "%s at %s by %.2f dB",
                        parameter, Dimension.TIME.format(arrival), 20 * Math.log10(Math.abs(gain))));
            } else {
                peaks(response)
                        .filter(time ->
                                response.at(time) * Math.min(Math.abs(gate.gain(time)), Math.abs(1 - gate.gain(time)))
                                        > FAINT * top)
                        .limit(1)
                        .forEach(time -> halved.add(parameter + " at " + Dimension.TIME.format(time)));
            }
        });
        List<Finding> findings = new ArrayList<>();
        if (!cut.isEmpty()) {
            findings.add(Finding.warning(
                    "gate-level",
                    "The gate changes the strongest response of " + String.join(", ", cut) + ".",
                    "Unless that is an echo, widen the gate or centre it on the response."));
        }
        if (!halved.isEmpty()) {
            findings.add(Finding.warning(
                    "gate-slope",
                    "The gate neither keeps nor removes the response of " + String.join(", ", halved) + ".",
                    "Move the gate's edge away from it, or measure a wider band."));
        }
        return findings;
    }

    /** The responses round the gate, as far as there are echoes. */
    List<Series> curves() {
        Range span = gate.span();
        DoubleSummaryStatistics echoes =
                responses.values().stream().flatMapToDouble(this::peaks).summaryStatistics();
        double from = Math.max(period.from(), Math.min(span.from(), echoes.getMin()) - span.span() / 2);
        double to = Math.min(period.to(), Math.max(span.to(), echoes.getMax()) + span.span() / 2);
        return responses.entrySet().stream()
                .map(entry -> entry.getValue()
                        .series(entry.getKey().name(), entry.getKey().name(), from, to))
                .toList();
    }
}
