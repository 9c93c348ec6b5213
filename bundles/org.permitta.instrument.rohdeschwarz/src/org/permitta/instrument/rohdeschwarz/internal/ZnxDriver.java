package org.permitta.instrument.rohdeschwarz.internal;

import org.osgi.service.component.annotations.Component;
import org.permitta.core.instrument.AnalyserDriver;
import org.permitta.core.setting.Descriptor;

/** The ZNA, ZNB, ZNC, ZND and ZNL. */
@Component(service = AnalyserDriver.class)
public final class ZnxDriver extends RohdeSchwarzDriver {
    /** Creates the driver. */
    public ZnxDriver() {
        super(Descriptor.of("znx", "Rohde & Schwarz ZNx", "The ZNA, ZNB, ZNC, ZND and ZNL."), "ZN[ABCDL]");
    }
}
