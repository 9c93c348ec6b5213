package org.permitta.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.project.Project;
import org.permitta.project.ProjectFile;
import org.permitta.workbench.internal.session.Recovery;
import org.permitta.workbench.internal.session.Session;

/** The history of edits, and the copy that outlives a crash. */
class SessionTest {
    private final Session session = new Session();

    private void type(String name, String text) {
        session.edit(name, specimen -> specimen.with(name, text));
    }

    @Test
    void keystrokesInOneFieldUndoAsOne() {
        type("length", "1");
        type("length", "12mm");
        type("offset1", "3mm");
        session.undo();
        assertEquals(Map.of("length", "12mm"), session.current().settings().asMap());
        session.undo();
        assertFalse(session.isModified());
        session.redo();
        type("band", "1GHz..2GHz");
        assertFalse(session.canRedo());
    }

    @Test
    void undoBringsBackARemovedSpecimenAndSelectsIt() {
        session.add(
                List.of(Measurement.EMPTY.with(Options.SPECIMEN, "A"), Measurement.EMPTY.with(Options.SPECIMEN, "B")));
        session.select(1);
        session.removeSelected();
        assertEquals("A", session.current().name());
        session.undo();
        assertEquals("B", session.current().name());
    }

    @Test
    void editDuringASaveStaysUnsaved() {
        type("length", "1mm");
        Project written = session.project();
        type("length", "2mm");
        session.markSaved(written, Path.of("a.permitta"));
        assertTrue(session.isModified());
    }

    @Test
    void unsavedWorkOfAnEndedProcessIsOffered(@TempDir Path folder) throws IOException {
        Recovery recovery = new Recovery(folder, session);
        session.open(Project.EMPTY, "a", Optional.of(Path.of("a.permitta")));
        type("length", "7mm");
        Path copy = User.await(
                "the copy",
                () -> Arrays.stream(folder.toFile().listFiles())
                        .map(File::toPath)
                        .filter(file -> file.toString().endsWith(".permitta"))
                        .findFirst());
        assertEquals(List.of(), recovery.drafts(), "A running process keeps its copy to itself");

        // As a process with this id that started long ago would have left it.
        String left = ProcessHandle.current().pid() + "-1000.permitta";
        Files.copy(copy, folder.resolve(left));
        Files.copy(Path.of(copy + ".origin"), folder.resolve(left + ".origin"));
        recovery.close();
        assertFalse(Files.exists(copy));

        Recovery.Draft draft = recovery.drafts().getFirst();
        assertEquals(Optional.of(Path.of("a.permitta")), draft.original());
        assertEquals(session.specimens(), ProjectFile.load(draft.copy()).measurements());
    }
}
