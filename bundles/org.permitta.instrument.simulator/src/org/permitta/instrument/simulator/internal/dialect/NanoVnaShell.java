package org.permitta.instrument.simulator.internal.dialect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S21;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.permitta.core.Frequencies;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.instrument.simulator.internal.bench.Channel;
import org.permitta.instrument.simulator.internal.bench.Fault;
import org.permitta.instrument.simulator.internal.wire.Conversation;

/** The text shell of a NanoVNA-H with NanoVNA-D firmware. */
final class NanoVnaShell implements Conversation {
    private static final int MAX_LINE = 63;
    private static final int MAX_POINTS = 101;
    private static final int BASE_HZ = 4000;

    private final Channel channel;
    private int divider = 3;
    private Fault fault = Fault.NONE;

    NanoVnaShell(Channel channel) {
        this.channel = channel;
    }

    @Override
    public void serve(InputStream in, OutputStream out, InetSocketAddress local)
            throws IOException, InterruptedException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0; c = in.read()) {
            if (c == '\r') {
                out.write("\r\n".getBytes(ISO_8859_1));
                byte[] reply = answer(line.toString().strip());
                TimeUnit.NANOSECONDS.sleep(line.indexOf("scan") == 0 ? channel.busyUntil() - System.nanoTime() : 0);
                out.write(reply);
                line.setLength(0);
            } else if (c >= ' ' && line.length() < MAX_LINE) {
                line.append((char) c);
                out.write(c);
            }
        }
    }

    private synchronized byte[] answer(String line) throws IOException {
        String[] words = line.split(" +");
        fault = Fault.NONE;
        List<String> lines;
        try {
            lines = run(
                    words[0],
                    Arrays.stream(words).skip(1).mapToLong(Long::parseLong).toArray());
        } catch (NumberFormatException unreadable) {
            lines = List.of(words[0] + "?");
        }
        return fault.sent((lines.stream().map(text -> text + "\r\n").collect(Collectors.joining()) + "ch> ")
                .getBytes(ISO_8859_1));
    }

    private List<String> run(String command, long[] arguments) {
        return switch (command) {
            case "", "pause", "resume" -> List.of();
            case "help" -> List.of("Commands: version info sweep scan bandwidth cal pause resume");
            case "version" -> List.of("1.2.27");
            case "info" -> List.of("Board: NanoVNA-H (SIMULATED)", "Version: 1.2.27");
            case "cal" -> List.of(channel.isCorrected() ? "Es Er Et cal'ed " : "");
            case "bandwidth" -> bandwidth(arguments);
            case "sweep" -> sweep(arguments);
            case "scan" -> scan(arguments);
            default -> List.of(command + "?");
        };
    }

    private List<String> bandwidth(long[] arguments) {
        if (arguments.length > 0) {
            divider = Math.clamp(arguments[0], 0, 511);
            channel.setBandwidth(BASE_HZ / (divider + 1.0));
        }
        return List.of("bandwidth " + divider + " (" + BASE_HZ / (divider + 1) + "Hz)");
    }

    private List<String> sweep(long[] arguments) {
        if (arguments.length == 0) {
            return List.of(Math.round(channel.startHz()) + " " + Math.round(channel.stopHz()) + " " + channel.points());
        }
        if (arguments.length != 3) {
            return List.of("usage: sweep {start(Hz)} [stop(Hz)] [points]");
        }
        channel.setStart(arguments[0]);
        channel.setStop(arguments[1]);
        channel.setPoints(Math.clamp(arguments[2], 2, MAX_POINTS));
        return List.of();
    }

    private List<String> scan(long[] arguments) {
        if (arguments.length != 4) {
            return List.of("usage: scan {start(Hz)} {stop(Hz)} [points] [outmask]");
        }
        long start = arguments[0];
        long stop = arguments[1];
        if (arguments[2] < 2 || arguments[2] > MAX_POINTS) {
            return List.of("sweep points exceeds range " + MAX_POINTS);
        }
        int count = (int) arguments[2];
        if (start < channel.limits().fromHz() - 1 || stop > channel.limits().toHz() + 1 || stop < start + count - 1) {
            return List.of("frequency range is invalid");
        }
        fault = channel.takeFault();
        if (fault == Fault.ERROR) {
            return List.of("simulated error, on purpose");
        }
        double[] hz = new double[count];
        Arrays.setAll(hz, i -> start + ((stop - start) * i + (count - 1) / 2) / (count - 1));
        Sweep sweep = channel.measure(Frequencies.of(hz), 1);
        channel.occupy(1);
        long mask = arguments[3];
        return fault.points(count)
                .mapToObj(i -> ((mask & 1) == 0 ? "" : (long) hz[i] + " ")
                        + ((mask & 2) == 0 ? "" : pair(sweep.get(S11), i))
                        + ((mask & 4) == 0 ? "" : pair(sweep.get(S21), i)))
                .toList();
    }

    private static String pair(Trace trace, int point) {
        return trace.real(point) + " " + trace.imaginary(point) + " ";
    }
}
