package org.permitta.plugins;

import java.nio.file.Path;
import java.util.List;

/**
 * One jar in the per-user folder.
 *
 * @param id the bundle's symbolic name, or the file's name if it is no bundle
 * @param version empty if it is no bundle
 * @param provides the ids of its methods, corrections and so on
 * @param problems a sentence for each reason why it, or a part of it, does not work; empty if all is well
 */
public record InstalledPlugin(
        String id, String name, String version, Path file, List<String> provides, List<String> problems) {
    /** Copies the lists. */
    public InstalledPlugin {
        provides = List.copyOf(provides);
        problems = List.copyOf(problems);
    }
}
