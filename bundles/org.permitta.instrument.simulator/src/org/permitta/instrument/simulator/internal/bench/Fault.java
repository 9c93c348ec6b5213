package org.permitta.instrument.simulator.internal.bench;

import java.io.EOFException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.permitta.core.setting.Setting;

/** What can be made to go wrong, once, when a client first asks for data. */
public enum Fault {
    NONE,
    /** No reply comes. */
    SILENCE,
    /** The connection is closed. */
    DROP,
    /** The reply stops half way. */
    CUT,
    /** The reply is whole, but lacks a point. */
    SHORT,
    /** The reply has a point too many. */
    OVERSIZED,
    /** The instrument reports an error. */
    ERROR;

    /** The setting that chooses one. */
    public static final Setting<String> SETTING = Setting.choice(
            "fault",
            "Fault",
            Arrays.stream(values())
                    .map(fault -> fault.name().toLowerCase(Locale.ROOT))
                    .toList(),
            "What goes wrong, once, when data are first asked for; for trying out a client.");

    /** The points of a reply that should hold so many. */
    public IntStream points(int count) {
        int extra = this == OVERSIZED ? 1 : 0;
        return IntStream.range(0, this == SHORT ? count - 1 : count + extra).map(i -> i % count);
    }

    /** What is sent of a reply, its terminator included. */
    public byte[] sent(byte[] reply) throws EOFException {
        return switch (this) {
            case DROP -> throw new EOFException("Dropped on purpose");
            case SILENCE -> new byte[0];
            case CUT -> Arrays.copyOf(reply, reply.length / 2);
            default -> reply;
        };
    }
}
