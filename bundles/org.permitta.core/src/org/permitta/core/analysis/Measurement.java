package org.permitta.core.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.permitta.core.io.Source;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/**
 * Everything that determines a result: raw data by role, and settings as they were typed. The command line, a batch row,
 * the workbench and a project file all make one of these.
 *
 * @param settings the {@link Options}, and plug-ins' settings as {@code name} or {@code id.name}
 * @param sources raw data under the roles of the {@link Options}, and plug-ins' inputs as {@code role} or {@code id.role}
 */
public record Measurement(Settings settings, Map<String, Source> sources) {
    /** No data and nothing set. */
    public static final Measurement EMPTY = new Measurement(Settings.NONE, Map.of());

    /** Copies the sources. */
    public Measurement {
        sources = Collections.unmodifiableMap(new TreeMap<>(sources));
    }

    /** A measurement of the specimen in this file, with nothing set. */
    public static Measurement of(Source specimen) {
        return EMPTY.with(Options.SWEEP.role(), specimen);
    }

    /** The specimen's name, or else that of its file. */
    public String name() {
        return settings.find(Options.SPECIMEN)
                .or(() -> source(Options.SWEEP.role()).map(Source::name))
                .orElse("Specimen");
    }

    /** The raw data under a role. */
    public Optional<Source> source(String role) {
        return Optional.ofNullable(sources.get(role));
    }

    /** This measurement with one setting's text changed; blank text unsets it. */
    public Measurement with(String name, String text) {
        return new Measurement(settings.with(name, text), sources);
    }

    /** This measurement with one setting's text changed; blank text unsets it. */
    public Measurement with(Setting<?> setting, String text) {
        return with(setting.name(), text);
    }

    /** This measurement with raw data under a role. */
    public Measurement with(String role, Source source) {
        Map<String, Source> changed = new HashMap<>(sources);
        changed.put(role, source);
        return new Measurement(settings, changed);
    }

    /** This measurement without the raw data under a role. */
    public Measurement without(String role) {
        Map<String, Source> changed = new HashMap<>(sources);
        changed.remove(role);
        return new Measurement(settings, changed);
    }
}
