package org.permitta.instrument.simulator.internal.bench;

import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.instrument.Analysers;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;

/** The settings of what is simulated. */
public final class Model {
    /** The value of {@link #CONNECTED} that connects whatever the user was asked to connect. */
    public static final String AS_ASKED = "as-asked";

    /** What is on the ports. */
    public static final Setting<String> CONNECTED = Setting.choice(
            "connected",
            "Connected",
            Stream.concat(Stream.of(AS_ASKED), Bench.DEVICES.stream()).toList(),
            "What is on the ports. With as-asked, it is whatever is to be measured: the specimen, or a standard.");

    /** The specimen's permittivity. */
    public static final Setting<Complex> EPS = Setting.complex(
                    "eps", "Specimen's ε", "The simulated specimen's permittivity, such as 4.3-0.08j.")
            .orElse("2.05-0.0006j");

    /** The specimen's permeability. */
    public static final Setting<Complex> MU = Setting.complex(
                    "mu", "Specimen's μ", "The simulated specimen's permeability, such as 1.8-0.4j.")
            .orElse("1");

    /** The analyser's noise. */
    public static final Setting<Double> NOISE = Setting.quantity(
                    "noise",
                    "Noise",
                    Dimension.NUMBER,
                    "Standard deviation of each real and imaginary part, in one sweep at an IF bandwidth of 1 kHz.")
            .notNegative()
            .orElse("0");

    /** Whether the data are raw. */
    public static final Setting<Boolean> ERROR_BOXES = Setting.toggle(
            "error-boxes",
            "Error boxes",
            "Give raw data, behind mismatched and lossy cables, so that calibration is needed.");

    /** All of the above. */
    public static final Descriptor ALL = Descriptor.of(
                    Analysers.SIMULATED,
                    "Simulated analyser",
                    "A modelled specimen and ideal standards; it needs no hardware.")
            .withSettings(CONNECTED, EPS, MU, NOISE, ERROR_BOXES);

    private Model() {}
}
