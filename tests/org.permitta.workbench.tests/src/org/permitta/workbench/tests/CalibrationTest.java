package org.permitta.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.plot.PlotView;
import org.permitta.core.plot.Range;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Dimension;
import org.permitta.core.tool.Tool;
import org.permitta.testkit.Cascade;
import org.permitta.workbench.internal.ui.Navigation;

/** Steps and checks, supplied from files. */
@ExtendWith(RunningWorkbench.class)
class CalibrationTest {
    /** A lossy adapter, which stands between the analyser and everything that is measured. */
    private static Cascade adapter() {
        return Cascade.in(Samples.GUIDE)
                .line(0.02)
                .slab(new Complex(2, -0.1), Complex.ONE, 0.004)
                .line(0.01);
    }

    private static Path behindAdapter(User user, Path file, double reflection) {
        return Samples.write(user, file, adapter().terminated(Samples.X_BAND, new Complex(reflection)));
    }

    @Test
    void standardsAreLoadedInTurnAndTheCalibrationIsSavedAndReused(User user, @TempDir Path folder) {
        user.open(behindAdapter(user, folder.resolve("device.s1p"), 0.1));
        user.go(Navigation.Perspective.CALIBRATION);
        user.choose("add step", user.nameOf(SweepCorrection.class, "sol"));
        assertEquals("Not applied yet", user.read("sol verdict"));
        user.load("sol.short", behindAdapter(user, folder.resolve("short.s1p"), -1));
        user.load("sol.open", behindAdapter(user, folder.resolve("open.s1p"), 1));
        user.load("sol.load", behindAdapter(user, folder.resolve("load.s1p"), 0));
        assertEquals("Applied", user.read("sol verdict"));
        assertTwentyDecibelsDown(user);

        user.willPick(folder.resolve("kit"));
        user.click("attachment");
        user.click("remove sol");
        user.settle();
        user.choose("add step", user.nameOf(SweepCorrection.class, "saved-calibration"));
        user.load("saved-calibration.calibration", folder.resolve("kit.pcal"));
        assertTwentyDecibelsDown(user);
    }

    private static void assertTwentyDecibelsDown(User user) {
        List<Series> beforeAndAfter = user.plots("step plots").getFirst().series();
        assertEquals(2, beforeAndAfter.size());
        Samples.assertFlat(
                -20,
                beforeAndAfter.stream()
                        .filter(series -> series.style() == Series.Style.LINE)
                        .findFirst()
                        .orElseThrow(),
                1e-6);
    }

    @Test
    void airCheckPassesFailsAndGrowsOld(User user, @TempDir Path folder) throws IOException {
        Samples.setUpSlab(user, folder);
        user.type("holder-length", "100");
        Path empty = Samples.write(
                user,
                folder.resolve("air.s2p"),
                Cascade.in(Samples.GUIDE).line(0.1).sweep(Samples.X_BAND));
        user.go(Navigation.Perspective.CALIBRATION);
        user.choose("add check", user.nameOf(Tool.class, "verify"));
        assertEquals("Not run yet", user.read("verify verdict"));
        user.load("verify.empty", empty);
        assertTrue(user.read("verify verdict").startsWith("Passed, "), user.screen());
        assertFalse(user.sees("verify reminder"));

        Files.setLastModifiedTime(empty, FileTime.from(Instant.now().minus(Duration.ofHours(3))));
        user.load("verify.empty", empty);
        assertTrue(user.read("verify reminder").contains("two hours"));

        user.go(Navigation.Perspective.SETUP);
        user.type("holder-length", "101");
        user.go(Navigation.Perspective.CALIBRATION);
        assertTrue(user.read("verify verdict").startsWith("Failed, "), user.screen());
    }

    @Test
    void draggingTheGateSetsItsEndsAsOneEdit(User user) {
        user.click("example ptfe-coax.permitta");
        user.settle();
        user.go(Navigation.Perspective.CALIBRATION);
        user.choose("add step", user.nameOf(SweepCorrection.class, "gate"));
        PlotView<Composite> view = user.views("step plots").getFirst();
        Range proposed = gateOf(user);

        user.drag(view, proposed.from(), 20);
        assertTrue(gateOf(user).from() > proposed.from(), "The gate starts later");
        assertEquals(gateOf(user).from(), Dimension.TIME.parse(user.read("gate.gate-start")), 1e-15);
        user.menu("Undo");
        assertEquals(proposed, gateOf(user));
    }

    private static Range gateOf(User user) {
        return user.plots("step plots").getFirst().stretches().stream()
                .filter(stretch -> stretch.binding().isPresent())
                .findFirst()
                .orElseThrow()
                .range();
    }
}
