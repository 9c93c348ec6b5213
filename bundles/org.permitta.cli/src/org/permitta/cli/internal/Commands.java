package org.permitta.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.permitta.cli.internal.syntax.Spelling;
import org.permitta.cli.internal.syntax.UsageException;

/** Finds commands by name: those built in, and those that plug-ins bring. */
final class Commands {
    /** In the order of the help. */
    static final List<String> BUILT_IN = List.of("extract", "convert", "help");

    private Commands() {}

    /**
     * The command of this name. Only its own classes are loaded.
     *
     * @throws UsageException if there is none
     */
    static Command named(String name, Session session) {
        return switch (name) {
            case "extract" -> new ExtractCommand();
            case "convert" -> new ConvertCommand();
            case "help" -> new HelpCommand();
            default -> contributed(name, session);
        };
    }

    private static Command contributed(String name, Session session) {
        Map<String, Command> contributed = contributed(session);
        Command command = contributed.get(name);
        if (command != null) {
            return command;
        }
        List<String> names = new ArrayList<>(BUILT_IN);
        names.addAll(contributed.keySet());
        throw new UsageException("'" + name + "' is neither a command nor a file." + Spelling.suggest(name, names, ""));
    }

    /** Every tool, and every method that chooses its own frequencies and so needs no sweep in the usual sense. */
    static Map<String, Command> contributed(Session session) {
        Map<String, Command> commands = new TreeMap<>();
        commands.keySet().removeAll(BUILT_IN);
        return commands;
    }
}
