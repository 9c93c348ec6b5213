package org.permitta.plugins;

import java.nio.file.Path;
import java.util.List;
import org.permitta.core.InputException;

/**
 * The plug-ins in the per-user folder. A change takes effect at once in this process, and in others when they next
 * start. Thread-safe.
 */
public interface PluginManager {
    /** The folder that holds them. It need not exist yet. */
    Path folder();

    /** Every jar in the folder, by id, including those that could not be loaded. */
    List<InstalledPlugin> installed();

    /**
     * Loads a bundle and keeps a copy, in place of any other version of it.
     *
     * @throws InputException that says what it lacks, if it cannot be loaded; nothing has changed then
     */
    InstalledPlugin install(Path jar);

    /**
     * Unloads a plug-in and deletes its copy.
     *
     * @param id its own id, or that of a method or anything else that it provides
     * @throws InputException if there is no such plug-in
     */
    InstalledPlugin remove(String id);

    /**
     * Writes a small, complete project, whose id is made from the folder's name.
     *
     * @param folder a new or empty folder
     * @return what to do next, in a few lines for the user
     * @throws InputException if the folder is in use or cannot be written
     */
    String scaffold(Path folder, ProjectKind kind);
}
