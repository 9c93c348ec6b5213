package org.permitta.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.permitta.core.Progress;
import org.permitta.workbench.internal.session.Computation;
import org.permitta.workbench.internal.session.Outcome;
import org.permitta.workbench.internal.ui.Navigation;

/** The window around the perspectives. */
@ExtendWith(RunningWorkbench.class)
class FrameTest {
    @Test
    void plugInAddsItsOwnView(User user) {
        user.go(Navigation.Perspective.TOOLS);
        user.openTab("Guest");
        user.awaitText("The guest sees auto");
        user.menu("Reset Layout");
        user.settle();
        assertFalse(user.screen().contains("The guest sees"));
    }

    @Test
    void preferredUnitIsGivenToABareNumber(User user) {
        user.go(Navigation.Perspective.SETUP);
        try {
            chooseUnit(user, "in");
            user.type("length", "0.25");
            assertEquals("0.25in", user.read("length"));
        } finally {
            chooseUnit(user, "mm");
        }
    }

    private static void chooseUnit(User user, String unit) {
        user.menu("Preferences…");
        user.choose("length-unit", unit);
        user.press("OK");
        user.settle();
    }

    @Test
    void fileThatIsNoPlugInIsRefused(User user, @TempDir Path folder) throws IOException {
        user.menu("Plug-ins…");
        user.willPick(Files.writeString(folder.resolve("notes.jar"), "no bundle"));
        user.click("install plug-in");
        user.awaitText("notes.jar");
        user.press("OK");
        assertTrue(user.sees("no plug-ins"));
        user.press("Close");
    }

    @Test
    void staleResultNeverReplacesANewerOne(User user) {
        Semaphore started = new Semaphore(0);
        Semaphore release = new Semaphore(0);
        Computation<String, String> echo = user.desk().computation("Echoing", (word, progress) -> {
            if (word.equals("slow")) {
                started.release();
                release.acquireUninterruptibly();
            }
            return word;
        });
        user.run(() -> echo.of("slow"));
        started.acquireUninterruptibly();
        user.until("the newer result", () -> echo.of("quick").value().isPresent());
        release.release();
        user.settle();
        assertEquals(Optional.of("quick"), user.see(() -> echo.of("quick").value()));
    }

    @Test
    void cancelStopsTheWork(User user) {
        Computation<String, String> endless = user.desk().computation("Waiting", (word, progress) -> {
            User.await("Cancel", () -> Optional.of(progress).filter(Progress::isCancelled));
            progress.checkCancelled();
            return word;
        });
        user.run(() -> endless.of("for ever"));
        user.click("cancel");
        assertEquals("Cancelled.", user.read("status"));
        assertEquals(
                new Outcome<String>(Optional.empty(), Optional.empty(), false), user.see(() -> endless.of("for ever")));
    }
}
