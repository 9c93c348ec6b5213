package org.permitta.instrument.keysight.internal;

import org.osgi.service.component.annotations.Component;
import org.permitta.core.instrument.AnalyserDriver;
import org.permitta.core.setting.Descriptor;
import org.permitta.instrument.internal.scpi.EnaDialect;
import org.permitta.instrument.internal.scpi.Identity;

/** The E5071C and its relatives. */
@Component(service = AnalyserDriver.class)
public final class EnaDriver extends EnaDialect {
    /** Creates the driver. In this dialect a bare {@code REAL} is 64 bits wide. */
    public EnaDriver() {
        super(Descriptor.of("ena", "Keysight ENA", "The E5070 to E5072 and E5061 to E5063."), "SENS1:BAND", "REAL");
    }

    @Override
    public boolean recognises(String identity) {
        return Identity.of(identity).is(PnaDriver.MAKERS, "E507[012]|E506[123]");
    }
}
