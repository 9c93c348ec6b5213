package org.permitta.instrument.internal.scpi;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.permitta.core.SParameter;

/** Traces on analysers that know them by name. The user's own are left alone; ours are deleted afterwards. */
public final class NamedTraces {
    private NamedTraces() {}

    /**
     * Defines a trace for each parameter, and returns the commands that select them.
     *
     * @param catalogue the query that lists names and parameters
     * @param definition the command that defines a trace, with places for its quoted name and its parameter
     */
    public static Map<SParameter, String> define(Scpi scpi, String catalogue, String definition) throws IOException {
        String taken = scpi.text(catalogue).toUpperCase(Locale.ROOT);
        scpi.optional("CALC1:PAR:SEL?")
                .map(Scpi::unquoted)
                .filter(name -> name.matches("[ -~]+"))
                .ifPresent(name -> scpi.afterwards("CALC1:PAR:SEL " + Scpi.quoted(name)));
        Map<SParameter, String> selections = new EnumMap<>(SParameter.class);
        for (SParameter parameter : SParameter.values()) {
            String name = "Permitta" + parameter;
            for (int n = 2; taken.contains(name.toUpperCase(Locale.ROOT)); n++) {
                name = "Permitta" + n + parameter;
            }
            scpi.afterwards("CALC1:PAR:DEL " + Scpi.quoted(name));
            scpi.send(String.format(definition, Scpi.quoted(name), parameter));
            selections.put(parameter, "CALC1:PAR:SEL " + Scpi.quoted(name));
        }
        scpi.check();
        return selections;
    }
}
