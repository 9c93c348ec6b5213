package org.permitta.cli.internal.syntax;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permitta.core.InputException;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/**
 * What was typed after a command's name, or stands in one row of a batch table.
 *
 * @param values by option name, without dashes
 * @param folder what paths are relative to
 */
public record Arguments(List<String> operands, Map<String, List<String>> values, Path folder) {
    /** The value of an option that stands alone. */
    public static final String YES = "yes";

    public Optional<String> operand(int index) {
        return index < operands.size() ? Optional.of(operands.get(index)) : Optional.empty();
    }

    /** The first operand, or else a usage error that asks for {@code what}. */
    public String requiredOperand(String what) {
        if (operands.isEmpty()) {
            throw new UsageException("Give " + what + ".");
        }
        return operands.getFirst();
    }

    public boolean has(Option option) {
        return values.containsKey(option.name());
    }

    public List<String> all(Option option) {
        return values.getOrDefault(option.name(), List.of());
    }

    public Optional<String> text(Option option) {
        return text(option.name());
    }

    public Optional<String> text(String name) {
        List<String> given = values.get(name);
        return given == null ? Optional.empty() : Optional.of(given.getFirst());
    }

    /** The value of a setting that is an option of its own name, or else its default. */
    public <T> Optional<T> find(Setting<T> setting) {
        return settings(List.of(setting)).find(setting);
    }

    /** Whether a switch is on. */
    public boolean isOn(Option option) {
        return has(option)
                && Setting.toggle(option.name(), "", "").parse(all(option).getFirst());
    }

    /**
     * What was typed for these settings and their companions.
     *
     * @throws InputException if a value cannot be read, even one that nothing would have asked for
     */
    public Settings settings(List<Setting<?>> declared) {
        Map<String, String> texts = new HashMap<>();
        for (Setting<?> setting : Option.withCompanions(declared)) {
            String text = text(setting.name()).orElse("");
            if (!text.isBlank()) {
                setting.parse(text);
                texts.put(setting.name(), text);
            }
        }
        return Settings.of(texts);
    }

    /** The {@code name=value} pairs of a repeated option, in the order given. */
    public List<Map.Entry<String, String>> pairs(Option option) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String text : all(option)) {
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw new UsageException(option.typed() + " takes " + option.value() + ", not '" + text + "'.");
            }
            pairs.add(Map.entry(
                    text.substring(0, equals).strip(),
                    text.substring(equals + 1).strip()));
        }
        return pairs;
    }

    /** These arguments with one option's value replaced. */
    public Arguments with(Option option, String value) {
        Map<String, List<String>> changed = new LinkedHashMap<>(values);
        changed.put(option.name(), List.of(value));
        return new Arguments(operands, changed, folder);
    }

    /** These arguments without the options of these names. */
    public Arguments without(Collection<String> names) {
        Map<String, List<String>> rest = new LinkedHashMap<>(values);
        rest.keySet().removeAll(names);
        return new Arguments(operands, rest, folder);
    }

    /** The file that a typed name stands for. */
    public Path path(String name) {
        if (name.isBlank()) {
            throw new UsageException("A file name is empty.");
        }
        try {
            return folder.resolve(name);
        } catch (InvalidPathException refused) {
            throw new InputException("'" + name + "' cannot be a file name: " + refused.getReason() + ".", refused);
        }
    }
}
