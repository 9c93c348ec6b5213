package org.permitta.core.instrument;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.permitta.core.InputException;
import org.permitta.core.Sweep;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;

/** Imitates a network analyser with something connected to it. Thread-safe. */
@ProviderType
public interface Simulator {
    /** A simulator that is listening. */
    @ProviderType
    interface Server extends AutoCloseable {
        /** The VISA resource string that reaches it. */
        String address();

        /** The port it listens on. */
        int port();

        /**
         * Connects something else to the simulated ports.
         *
         * @param device {@code specimen}, {@code empty} or a standard's role, such as {@code short}
         * @throws InputException that lists the devices there are, if this is none of them
         */
        void connect(String device);

        /** Stops listening, and drops its clients. */
        @Override
        void close();
    }

    /** The settings of the simulated analyser: what is connected, the specimen's ε and μ, noise and error boxes. */
    Descriptor model();

    /** The settings of a server: {@code dialect}, {@code listen} and so on, the holder, and those of {@link #model}. */
    Descriptor server();

    /**
     * Starts a server on threads of its own. It listens on the loopback address unless {@code bind} says otherwise.
     *
     * @param settings those of {@link #server}
     * @param played the specimen's sweep, if it is not to be modelled
     * @throws InputException if a setting is unusable or the port is taken
     */
    Server serve(Settings settings, Optional<Sweep> played);

    /**
     * One sweep of the model, with no protocol. Front ends get it through {@link Analysers#SIMULATED}.
     *
     * @param settings those of {@link #model} and {@link AnalyserOptions#SWEEP}
     */
    Sweep sweep(Settings settings, Subject subject, RandomGenerator noise);
}
