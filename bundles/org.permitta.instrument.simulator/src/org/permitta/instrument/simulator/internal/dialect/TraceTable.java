package org.permitta.instrument.simulator.internal.dialect;

import static org.permitta.core.SParameter.S11;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permitta.core.SParameter;

/** The traces of a channel, by name, and which of them is selected. */
final class TraceTable {
    private static final int MAX_TRACES = 100;

    private final Map<String, SParameter> traces = new LinkedHashMap<>();
    private String selected;

    TraceTable(String name, SParameter parameter) {
        traces.put(name, parameter);
        selected = name;
    }

    /** Declares selection and deletion by quoted name, and the catalogue. */
    void declare(ScpiParser parser, String catalogue, String quote) {
        parser.command("CALCulate#:PARameter:SELect", request -> select(request.quoted(0)));
        parser.query("CALCulate#:PARameter:SELect", request -> quote + selected.replace(quote, quote + quote) + quote);
        parser.command("CALCulate#:PARameter:DELete", request -> delete(request.quoted(0)));
        parser.query(
                catalogue,
                request -> traces.entrySet().stream()
                        .map(trace -> trace.getKey() + "," + trace.getValue())
                        .collect(Collectors.joining(",", quote, quote)));
    }

    void add(String name, SParameter parameter) {
        if (traces.containsKey(name) || traces.size() >= MAX_TRACES) {
            throw Refusal.illegal(name);
        }
        traces.put(name, parameter);
    }

    void redefine(String name, SParameter parameter) {
        get(name);
        traces.put(name, parameter);
    }

    void delete(String name) {
        get(name);
        traces.remove(name);
        selected = selected.equals(name) ? "" : selected;
    }

    void select(String name) {
        get(name);
        selected = name;
    }

    String selected() {
        return selected;
    }

    List<String> names() {
        return List.copyOf(traces.keySet());
    }

    SParameter get(String name) {
        SParameter parameter = traces.get(name);
        if (parameter == null) {
            throw new Refusal(-221, "Settings conflict;no trace " + name);
        }
        return parameter;
    }

    /** A table whose traces are named 1, 2, 3 and so on, with the commands that count, define and select them. */
    static TraceTable numbered(ScpiParser parser, String calculate, int most) {
        TraceTable table = new TraceTable("1", S11);
        parser.query(calculate + ":PARameter:COUNt", request -> "+" + table.traces.size());
        parser.command(calculate + ":PARameter:COUNt", request -> {
            int count = (int) request.within(1, most);
            table.traces.keySet().removeIf(name -> Integer.parseInt(name) > count);
            IntStream.rangeClosed(1, count).forEach(n -> table.traces.putIfAbsent(Integer.toString(n), S11));
            table.selected = table.traces.containsKey(table.selected) ? table.selected : "1";
        });
        String trace = calculate + ":PARameter%";
        parser.query(
                trace + ":DEFine",
                request -> table.get(Integer.toString(request.number())).name());
        parser.command(
                trace + ":DEFine",
                request -> table.redefine(Integer.toString(request.number()), Request.parameter(request.word(0))));
        parser.command(trace + ":SELect", request -> table.select(Integer.toString(request.number())));
        return table;
    }
}
