package org.permitta.benchmarks.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Does nothing, so that its run is the cost of starting Equinox. */
public final class EmptyApplication implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        return EXIT_OK;
    }

    @Override
    public void stop() {}
}
