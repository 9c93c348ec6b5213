package org.permitta.cli.internal;

import org.permitta.core.InputException;
import org.permitta.core.correction.MaterialCorrection;
import org.permitta.core.io.SweepReader;

/** Starts the services of {@code extract} on another core, while the first is busy loading the parser. */
final class WarmUp extends Thread {
    private final Session session;

    WarmUp(Session session) {
        super("Start services");
        this.session = session;
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            session.analysis();
            session.catalog().all(SweepReader.class);
            session.catalog().all(MaterialCorrection.class);
        } catch (InputException | IllegalStateException missingOrStopping) {
            // The command meets the same fault if it matters, and reports it.
            return;
        }
    }
}
