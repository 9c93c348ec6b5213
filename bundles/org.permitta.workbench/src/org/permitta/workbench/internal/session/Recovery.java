package org.permitta.workbench.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.permitta.core.InputException;
import org.permitta.project.Project;
import org.permitta.project.ProjectFile;

/**
 * Keeps a copy of unsaved work, and finds the copies that a crash left. A copy is named after the process that writes
 * it, so that two windows never take each other's.
 */
public final class Recovery {
    private static final long DELAY_MILLIS = 1500;
    private static final String SUFFIX = "." + ProjectFile.EXTENSION;
    private static final Pattern COPY = Pattern.compile("(\\d{1,18})-(\\d{1,18})" + Pattern.quote(SUFFIX));

    /**
     * Work that was never saved.
     *
     * @param original the project file that it was opened from
     */
    public record Draft(Path copy, Optional<Path> original, Instant time) {}

    private record Unsaved(Project project, Optional<Path> original) {}

    private final Path folder;
    private final Path own;
    private final Job writer = Job.create("Keeping a recovery copy", (ICoreRunnable) monitor -> write());
    private volatile Optional<Unsaved> unsaved = Optional.empty();
    private Optional<Draft> superseded = Optional.empty();

    public Recovery(Path folder, Session session) {
        this.folder = folder;
        ProcessHandle self = ProcessHandle.current();
        own = folder.resolve(self.pid() + "-" + startOf(self) + SUFFIX);
        writer.setSystem(true);
        session.addListener(() -> {
            unsaved = session.isModified()
                    ? Optional.of(new Unsaved(session.project(), session.file()))
                    : Optional.empty();
            writer.schedule(DELAY_MILLIS);
        });
    }

    /** The copies whose process has ended, latest first. */
    public synchronized List<Draft> drafts() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Draft> drafts = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path copy : files.filter(Recovery::isAbandoned).toList()) {
                Optional<Path> original = Files.exists(originOf(copy))
                        ? Files.readString(originOf(copy)).lines().findFirst().map(Path::of)
                        : Optional.empty();
                drafts.add(new Draft(
                        copy, original, Files.getLastModifiedTime(copy).toInstant()));
            }
        } catch (IOException failure) {
            ILog.of(Recovery.class).warn("Cannot look for unsaved work in " + folder, failure);
        }
        superseded.ifPresent(drafts::remove);
        drafts.sort(Comparator.comparing(Draft::time).reversed());
        return drafts;
    }

    /** Notes that the session now holds a draft, which is deleted once this process has a copy of its own. */
    public synchronized void adopt(Draft draft) {
        superseded = Optional.of(draft);
    }

    public void discard(Draft draft) {
        delete(draft.copy());
    }

    /** Ends in good order: the user has saved the work or given it up. */
    public void close() {
        unsaved = Optional.empty();
        writer.cancel();
        write();
    }

    private synchronized void write() {
        Optional<Unsaved> work = unsaved;
        try {
            if (work.isPresent()) {
                Files.createDirectories(folder);
                Files.writeString(
                        originOf(own), work.get().original().map(Path::toString).orElse(""));
                ProjectFile.save(work.get().project(), own);
            } else {
                delete(own);
            }
            superseded.ifPresent(this::discard);
            superseded = Optional.empty();
        } catch (IOException | InputException failure) {
            ILog.of(Recovery.class).warn("Cannot keep a recovery copy in " + folder, failure);
        }
    }

    private static void delete(Path copy) {
        try {
            Files.deleteIfExists(copy);
            Files.deleteIfExists(originOf(copy));
        } catch (IOException failure) {
            ILog.of(Recovery.class).warn("Cannot delete " + copy, failure);
        }
    }

    private static boolean isAbandoned(Path copy) {
        Matcher name = COPY.matcher(String.valueOf(copy.getFileName()));
        // Process ids are reused, so the start must match too; systems report it to within a second or so.
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> Math.abs(startOf(process) - Long.parseLong(name.group(2))) <= 2)
                        .isEmpty();
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private static Path originOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".origin");
    }
}
