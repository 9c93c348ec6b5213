package org.permitta.io.internal.touchstone;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/** Writes Touchstone 1.x from which {@link TouchstoneReader} gets the same sweep back. */
public final class TouchstoneWriter {
    private static final int BUFFER_CHARACTERS = 1 << 16;

    private TouchstoneWriter() {}

    /** Writes one port for S11 alone, and otherwise two, with zeros for what was not measured. Leaves the stream open. */
    public static void write(Sweep sweep, OutputStream stream) throws IOException {
        boolean onePort = sweep.parameters().equals(Set.of(SParameter.S11));
        List<SParameter> written = onePort ? List.of(SParameter.S11) : List.of(SParameter.values());
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII), BUFFER_CHARACTERS);
        Annotations.writeHeader(sweep, written, out);
        out.write("# Hz S RI R " + references(sweep, onePort ? 1 : 2) + "\n");
        List<Trace> traces = written.stream()
                .map(parameter ->
                        sweep.has(parameter) ? sweep.get(parameter) : Trace.constant(sweep.size(), Complex.ZERO))
                .toList();
        writeRows("", sweep.frequencies(), traces, out);
        Annotations.writeUncertainties(sweep, out);
        out.flush();
    }

    static void writeRows(String prefix, Frequencies frequencies, List<Trace> traces, Writer out) throws IOException {
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < frequencies.size(); i++) {
            double hz = frequencies.hz(i);
            row.setLength(0);
            row.append(prefix);
            if (hz == (long) hz) {
                row.append((long) hz);
            } else {
                row.append(BigDecimal.valueOf(hz).toPlainString());
            }
            for (Trace trace : traces) {
                row.append(' ').append(trace.real(i)).append(' ').append(trace.imaginary(i));
            }
            out.append(row.append('\n'));
        }
    }

    /** The option line takes only real numbers; any other impedance stays in the comments. */
    private static String references(Sweep sweep, int ports) {
        String[] stated =
                sweep.metadata().getOrDefault(Sweep.IMPEDANCE, "").strip().split("\\s+");
        boolean usable = (stated.length == 1 || stated.length == ports)
                && Arrays.stream(stated).allMatch(OptionLine::isReal);
        return usable ? Arrays.stream(stated).collect(Collectors.joining(" ")) : "50";
    }
}
