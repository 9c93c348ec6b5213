package org.permitta.core.instrument;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;
import org.permitta.core.InputException;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;

/**
 * An open connection to a network analyser. Calls block, and are served one at a time. A fault is an
 * {@link InputException} and Cancel a {@link CancellationException}; after either, the next call reconnects by itself.
 */
@ProviderType
public interface Analyser extends AutoCloseable {
    /** Maker, model, serial number and firmware, as the analyser states them. */
    String identity();

    /** The driver that was chosen. */
    Descriptor driver();

    /** The analyser's own values of {@link AnalyserOptions#SWEEP}, as far as it can tell them. */
    Settings sweepSettings(Progress progress);

    /**
     * Takes one complete averaged sweep, or the mean of several, and puts the analyser back as it was. The metadata hold
     * its identity, the settings as read back, and the time. The findings tell of settings that it did not take as
     * given, and of correction that is off ({@link Sweep#CORRECTION_OFF}).
     *
     * @param settings those of {@link AnalyserOptions#SWEEP}; what is not set stays as the analyser has it
     * @param subject what the user was asked to connect
     */
    Sweep measure(Settings settings, Subject subject, Progress progress);

    /** Ends the connection, and any measurement that another thread has under way. */
    @Override
    void close();
}
