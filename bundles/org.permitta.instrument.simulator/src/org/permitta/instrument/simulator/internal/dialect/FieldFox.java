package org.permitta.instrument.simulator.internal.dialect;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.permitta.instrument.simulator.internal.bench.Channel;
import org.permitta.instrument.simulator.internal.wire.Instrument;

/** A FieldFox N9923A with the full two-port option. */
final class FieldFox {
    private FieldFox() {}

    static Instrument create(Channel channel) {
        ScpiAnalyser analyser =
                new ScpiAnalyser("Keysight Technologies,N9923A,SIMULATED,A.08.19", channel, "", "+", 10_001, 100);
        ScpiParser parser = analyser.parser();
        analyser.formatsWithWidth();
        parser.query("*OPT", request -> "\"106,122\"");
        parser.query("INSTrument:CATalog", request -> "\"CAT\",\"NA\"");
        parser.value("INSTrument[:SELect]", "\"NA\"", request -> {
            if (!request.quoted(0).matches("NA|CAT")) {
                throw Refusal.illegal(request.quoted(0));
            }
            return "\"" + request.quoted(0) + "\"";
        });
        TraceTable traces = TraceTable.numbered(parser, "CALCulate", 4);
        BooleanSupplier continuous = parser.toggle("INITiate:CONTinuous", true);
        Supplier<String> averaging = parser.choice("[SENSe]:AVERage:MODE", "SWEep", "POINt");
        parser.command(
                "INITiate[:IMMediate]",
                request -> analyser.sweep(averaging.get().equals("POIN") ? analyser.averages() : 1));
        parser.query("[SENSe]:FREQuency:DATA", request -> analyser.axis());
        parser.query(
                "CALCulate[:SELected]:DATA:SDATa",
                request -> analyser.data(traces.get(traces.selected()), continuous.getAsBoolean()));
        parser.query("[SENSe]:CORRection[:STATe]", request -> "1");
        parser.query("[SENSe]:CORRection:USER[:STATe]", request -> channel.isCorrected() ? "1" : "0");
        return parser;
    }
}
