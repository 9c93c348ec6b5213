package org.permitta.workbench.internal.session;

import java.util.Optional;
import java.util.function.BiFunction;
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

    private record Request<I>(I input, int visit, int generation) {}

    private final String name;
    private final Session session;
    private final Activity activity;
    private final BiFunction<K, Progress, V> work;
    private Optional<Request<K>> latest = Optional.empty();
    private Optional<Activity.Task> task = Optional.empty();
    private Outcome<V> outcome = Outcome.cancelled();

    public Computation(String name, Session session, Activity activity, BiFunction<K, Progress, V> work) {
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
            task = Optional.of(activity.<V>start(
                    name, isEdit ? TYPING_MILLIS : 0, progress -> work.apply(input, progress), ended -> {
                        // By identity: an edit and its undo give an equal request, whose first job was cancelled.
                        if (latest.orElseThrow() == request) {
                            outcome = ended;
                        }
                    }));
        }
        return outcome;
    }
}
