package org.permitta.launcher.internal;

import java.io.File;
import java.util.Map;
import java.util.Set;

/** The two ways to run the product. */
enum FrontEnd {
    COMMAND_LINE,
    WORKBENCH;

    private static final Set<String> COMMANDS = Set.of(
            "absorber",
            "batch",
            "calibrate",
            "cavity",
            "compare",
            "convert",
            "export",
            "extract",
            "fit",
            "help",
            "measure",
            "plan",
            "plugins",
            "report",
            "resonance",
            "shielding",
            "simulate",
            "verify");

    /** The workbench for no arguments or a file; a command wins over a file that happens to bear its name. */
    static FrontEnd chosenBy(String[] arguments) {
        boolean opensWindow =
                arguments.length == 0 || (!COMMANDS.contains(arguments[0]) && new File(arguments[0]).isFile());
        return opensWindow ? WORKBENCH : COMMAND_LINE;
    }

    /** The framework properties that select and set up this front end. */
    Map<String, String> properties(File home) {
        if (this == WORKBENCH) {
            return Map.of(
                    "eclipse.product",
                    "org.permitta.workbench.product",
                    "osgi.instance.area",
                    "file:" + new File(home, "workspace") + "/");
        }
        return Map.of(
                "eclipse.application", "org.permitta.cli.application",
                "osgi.instance.area", "@none",
                // The snapshot then holds the components' descriptions, and their XML is not parsed at every start.
                "ds.cache.metadata", "true",
                "ds.commands.enabled", "false",
                "java.awt.headless", "true");
    }
}
