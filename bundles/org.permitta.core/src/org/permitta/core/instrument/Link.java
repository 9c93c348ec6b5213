package org.permitta.core.instrument;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The way to an instrument, whatever the transport. A read throws {@link IOException} if the instrument stays silent
 * for the user's timeout or the connection drops, and {@code CancellationException} as soon as the user cancels. The
 * host then clears the link, so a driver lets both pass. For one thread.
 */
@ProviderType
public interface Link {
    /** Something done over a link. */
    @FunctionalInterface
    interface Step {
        /** Does it. */
        void run() throws IOException;
    }

    /** Sends one command of printable ASCII, and the line feed that ends it. */
    void send(String command) throws IOException;

    /** Sends a command and reads the line that answers it. */
    String query(String command) throws IOException;

    /** Sends these bytes and nothing else. */
    void write(byte[] bytes) throws IOException;

    /** Reads up to a line feed; the line is returned without it, and without a carriage return before it. */
    String readLine() throws IOException;

    /** Reads exactly so many bytes. */
    byte[] read(int count) throws IOException;

    /** Waits a moment, well short of the timeout, and tells whether a reply has begun. For what may go unanswered. */
    boolean replies() throws IOException;

    /** Lets the next reply take so much longer than the timeout, because a sweep comes first. */
    void allow(double seconds);

    /** Waits, unless the user cancels. */
    void pause(double seconds);

    /** The user's timeout, in seconds. */
    double timeout();

    /**
     * Notes how to undo a change that is about to be made. The host runs these steps, the last first, when the
     * measurement ends in any way.
     */
    void afterwards(Step undo);
}
