package org.permitta.instrument.librevna.internal;

import java.io.IOException;
import java.util.List;
import org.permitta.core.instrument.Link;
import org.permitta.instrument.internal.scpi.Scpi;

/** SCPI as LibreVNA-GUI speaks it: a status register in place of an error queue. */
final class LibreScpi extends Scpi {
    private static final int COMMAND_ERROR = 32;
    private static final int EXECUTION_ERROR = 16;

    LibreScpi(Link link) {
        super(link);
    }

    @Override
    protected List<String> errors() throws IOException {
        int status = count("*ESR?");
        if ((status & COMMAND_ERROR) != 0) {
            return List.of("a command error");
        }
        return (status & EXECUTION_ERROR) != 0 ? List.of("an execution error") : List.of();
    }
}
