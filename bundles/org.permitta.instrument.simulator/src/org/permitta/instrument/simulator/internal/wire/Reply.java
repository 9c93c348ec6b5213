package org.permitta.instrument.simulator.internal.wire;

import java.util.concurrent.TimeUnit;

/**
 * What an instrument answers.
 *
 * @param bytes none if the message held no query
 * @param readyAt when it can be sent, on the clock of {@link System#nanoTime}
 */
public record Reply(byte[] bytes, long readyAt) {
    /** No answer. */
    static Reply none() {
        return new Reply(new byte[0], System.nanoTime());
    }

    /** Waits until there is an answer to send, but no longer than this; tells whether there is. */
    boolean await(long millis) throws InterruptedException {
        long limit = TimeUnit.MILLISECONDS.toNanos(millis);
        long needed = bytes.length == 0 ? Long.MAX_VALUE : readyAt - System.nanoTime();
        TimeUnit.NANOSECONDS.sleep(Math.min(limit, needed));
        return needed <= limit;
    }
}
