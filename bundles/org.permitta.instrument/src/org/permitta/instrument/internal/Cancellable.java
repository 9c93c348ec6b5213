package org.permitta.instrument.internal;

import java.util.function.BooleanSupplier;
import org.permitta.core.Progress;

/** The user's progress, which also counts as cancelled once the analyser is closed or the thread interrupted. */
record Cancellable(Progress user, BooleanSupplier closed) implements Progress {
    @Override
    public void report(String task, double fraction) {
        user.report(task, fraction);
    }

    @Override
    public boolean isCancelled() {
        return closed.getAsBoolean()
                || user.isCancelled()
                || Thread.currentThread().isInterrupted();
    }
}
