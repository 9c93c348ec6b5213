package org.permitta.workbench.internal.session;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.permitta.core.Progress;

/**
 * A value that follows its input in the background. Asking with a new input cancels the work on the old one, whose
 * result is never delivered.
 *
 * @param <K> the input: immutable, and compared by {@code equals}
 */
public final class Computation<K, V> {
    /** Long enough to pass over the keystrokes of one number. */
    private static final long TYPING_MILLIS = 150;

    /** After an edit, the old value gives way to a partial one only if the work takes this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** Work that can hand over partial values before it ends. */
    interface Stepwise<I, O> {
        O apply(I input, Consumer<O> interim, Progress progress);
    }

    private record Request<I>(I input, int visit, int generation) {}

    private final String name;
    private final Session session;
    private final Activity activity;
    private final Stepwise<K, V> work;
    private Optional<Request<K>> latest = Optional.empty();
    private Optional<Activity.Task> task = Optional.empty();
    private Outcome<V> outcome = Outcome.cancelled();

    public Computation(String name, Session session, Activity activity, BiFunction<K, Progress, V> work) {
        this(name, session, activity, (input, interim, progress) -> work.apply(input, progress));
    }

    Computation(String name, Session session, Activity activity, Stepwise<K, V> work) {
        this.name = name;
        this.session = session;
        this.activity = activity;
        this.work = work;
    }

    /** The outcome for this input so far; the views are refreshed when it changes. */
    public Outcome<V> of(K input) {
        Request<K> request = new Request<>(input, session.visit(), activity.generation());
        if (latest.filter(request::equals).isEmpty()) {
            boolean isEdit =
                    latest.filter(old -> old.visit() == request.visit()).isPresent();
            task.ifPresent(Activity.Task::cancel);
            latest = Optional.of(request);
            outcome = (isEdit ? outcome : Outcome.<V>cancelled()).working();
            Consumer<V> interim = interimOf(request);
            task = Optional.of(activity.<V>start(
                    name, isEdit ? TYPING_MILLIS : 0, progress -> work.apply(input, interim, progress), ended -> {
                        // By identity: an edit and its undo give an equal request, whose first job was cancelled.
                        if (latest.orElseThrow() == request) {
                            outcome = ended;
                        }
                    }));
        }
        return outcome;
    }

    private Consumer<V> interimOf(Request<K> request) {
        Instant due = Instant.now().plus(outcome.value().isPresent() ? PATIENCE : Duration.ZERO);
        return partial -> activity.deliver(() -> {
            if (latest.orElseThrow() == request && !Instant.now().isBefore(due)) {
                outcome = Outcome.of(partial).working();
            }
        });
    }
}
