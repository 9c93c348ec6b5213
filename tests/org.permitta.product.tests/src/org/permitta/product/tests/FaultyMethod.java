package org.permitta.product.tests;

import java.util.concurrent.locks.LockSupport;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Frequencies;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;

/** Methods that misbehave. {@link FaultyPluginTest} packs these classes into a plug-in. */
public abstract class FaultyMethod implements ExtractionMethod {
    private final String id;

    FaultyMethod(String id) {
        this.id = id;
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(id, id, "Misbehaves.");
    }

    @Override
    public Extraction extract(Problem problem) {
        throw new IllegalStateException("out of order");
    }

    public static final class Throws extends FaultyMethod {
        public Throws() {
            super("throws");
        }
    }

    public static final class ReusesAnId extends FaultyMethod {
        public ReusesAnId() {
            super("nrw");
        }
    }

    public static final class Hangs extends FaultyMethod {
        public Hangs() {
            super("hangs");
        }

        @Override
        public Extraction extract(Problem problem) {
            while (true) {
                Thread.interrupted();
                LockSupport.park();
            }
        }
    }

    public static final class Miscounts extends FaultyMethod {
        public Miscounts() {
            super("miscounts");
        }

        @Override
        public Extraction extract(Problem problem) {
            return Extraction.of(Spectrum.dielectric(Frequencies.of(1e9), Trace.constant(1, Complex.ONE)));
        }
    }
}
