package org.permitta.core.instrument;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.permitta.core.InputException;
import org.permitta.core.Progress;
import org.permitta.core.setting.Settings;

/** Connects to network analysers. It never searches a network, and opens only the address it is given. Thread-safe. */
@ProviderType
public interface Analysers {
    /** The address of the simulated analyser, which needs no socket and takes the settings of {@link Simulator#model}. */
    String SIMULATED = "simulated";

    /**
     * Opens an address, asks what is there and chooses the driver. Nothing is changed on the analyser.
     *
     * @param address a VISA resource string such as {@code TCPIP::192.168.0.5::5025::SOCKET}, or {@link #SIMULATED}
     * @param settings those of {@link AnalyserOptions#CONNECTION}; any others hold for each measurement that does not
     *     set them itself
     * @throws InputException if the address is unusable, nothing answers, or no driver knows the instrument
     */
    Analyser connect(String address, Settings settings, Progress progress);

    /** The addresses of this computer's serial ports, none of which is opened. */
    List<String> serialPorts();
}
