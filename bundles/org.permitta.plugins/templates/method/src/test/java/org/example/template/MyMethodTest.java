package org.example.template;

import org.junit.jupiter.api.Test;
import org.permitta.testkit.RoundTrip;

class MyMethodTest {
    /** The suite that Permitta's own methods pass. This method is told its branch, so the specimens are kept short. */
    @Test
    void recoversSimulatedSpecimens() {
        RoundTrip.of(new MyMethod()).upToWavelengths(0.45).verify();
    }
}
