package org.permitta.workbench.internal.session;

import java.util.Optional;
import org.permitta.core.InputException;

/**
 * How far a computation has come. With no value, no error and no work under way, it was cancelled.
 *
 * @param value while work is under way, the value from before the edit, so that plots do not flicker
 */
public record Outcome<V>(Optional<V> value, Optional<InputException> error, boolean isWorking) {
    static <V> Outcome<V> of(V value) {
        return new Outcome<>(Optional.of(value), Optional.empty(), false);
    }

    static <V> Outcome<V> failed(InputException error) {
        return new Outcome<>(Optional.empty(), Optional.of(error), false);
    }

    static <V> Outcome<V> cancelled() {
        return new Outcome<>(Optional.empty(), Optional.empty(), false);
    }

    Outcome<V> working() {
        return new Outcome<>(value, error, true);
    }
}
