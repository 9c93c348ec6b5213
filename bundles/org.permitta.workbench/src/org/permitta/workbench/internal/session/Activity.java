package org.permitta.workbench.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.permitta.core.InputException;
import org.permitta.core.Progress;

/** Runs work as cancellable jobs, and knows what the status line should say. */
public final class Activity {
    private static final String CANCELLED = "Cancelled.";

    /** One piece of work. */
    public static final class Task implements Progress {
        private final String name;
        private volatile String stage = "";
        private volatile double fraction;
        private volatile boolean cancelled;

        private Task(String name) {
            this.name = name;
        }

        @Override
        public void report(String task, double done) {
            stage = task;
            fraction = done;
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        public void cancel() {
            cancelled = true;
        }

        public String text() {
            return stage.isEmpty() ? name : name + ": " + stage;
        }

        public double fraction() {
            return fraction;
        }
    }

    private final Updates updates;
    private final List<Task> running = new ArrayList<>();
    private String message = "";
    private int generation;
    private int cancellations;

    public Activity(Updates updates) {
        this.updates = updates;
    }

    /** Starts work at once; {@code then} hears on the UI thread how it ended. */
    public <V> Task start(String name, Function<Progress, V> work, Consumer<Outcome<V>> then) {
        return start(name, 0, work, then);
    }

    <V> Task start(String name, long delayMillis, Function<Progress, V> work, Consumer<Outcome<V>> then) {
        Task task = new Task(name);
        running.add(task);
        message = message.equals(CANCELLED) ? "" : message;
        Job job = Job.create(name, monitor -> {
            Outcome<V> outcome = attempt(task, work);
            updates.later(() -> {
                running.remove(task);
                updates.request();
                then.accept(outcome);
            });
        });
        job.schedule(delayMillis);
        updates.request();
        return task;
    }

    /** Makes a change on the UI thread, and has the views follow; from any thread. */
    void deliver(Runnable change) {
        updates.later(() -> {
            change.run();
            updates.request();
        });
    }

    private static <V> Outcome<V> attempt(Task task, Function<Progress, V> work) {
        try {
            task.checkCancelled();
            return Outcome.of(work.apply(task));
        } catch (CancellationException cancelled) {
            return Outcome.cancelled();
        } catch (InputException refused) {
            return Outcome.failed(refused);
        } catch (OutOfMemoryError exhausted) {
            return Outcome.failed(
                    new InputException("There is not enough memory. Use a narrower band or fewer points."));
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            ILog.of(Activity.class).error(task.name + " failed", fault);
            return Outcome.failed(new InputException(
                    task.name + " failed unexpectedly (" + fault + "). The error log has the details.", fault));
        }
    }

    /** The work under way, oldest first. */
    public List<Task> running() {
        return List.copyOf(running);
    }

    public void cancelAll() {
        cancellations++;
        running.forEach(Task::cancel);
        say(CANCELLED);
    }

    /** Changes with each {@link #cancelAll}. */
    public int cancellations() {
        return cancellations;
    }

    /** Sets what the status line says while nothing runs. */
    public void say(String text) {
        message = text;
        updates.request();
    }

    public String message() {
        return message;
    }

    /** Has everything computed and laid out anew, as after a change of plug-ins. */
    public void invalidate() {
        generation++;
        updates.request();
    }

    /** Changes with each {@link #invalidate}. */
    public int generation() {
        return generation;
    }
}
