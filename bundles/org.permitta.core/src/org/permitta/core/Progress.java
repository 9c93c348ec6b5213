package org.permitta.core;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** Hears how far long work has come, and can ask it to stop. It may be called from several threads at once. */
@ConsumerType
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = (task, fraction) -> {};

    /** The named task has come this far, from 0 to 1. */
    void report(String task, double fraction);

    /** Whether the user asked to stop. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * To be called now and then in a long loop.
     *
     * @throws CancellationException if the user asked to stop
     */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled");
        }
    }
}
