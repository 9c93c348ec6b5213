package org.permitta.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.syntax.UsageException;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepReader;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;
import org.permitta.core.setting.Trait;

/** The measurement that a command's arguments describe: its file or project, with the options laid over it. */
final class Request {
    private final Arguments arguments;
    private final Session session;
    private final Typed typed;
    private final List<Path> inputs = new ArrayList<>();
    private final Settings reading;
    private Measurement measurement = Measurement.EMPTY;

    private Request(Arguments arguments, Session session, @Nullable Descriptor own) {
        this.arguments = arguments;
        this.session = session;
        typed = new Typed(arguments, own);
        reading = takeReadingSettings();
        if (!arguments.operands().isEmpty()) {
            open(arguments.path(arguments.operands().getFirst()));
        }
        for (Map.Entry<String, String> setting : typed.settings().entrySet()) {
            override(setting.getKey(), setting.getValue());
        }
        for (Map.Entry<String, Path> file : typed.files().entrySet()) {
            inputs.add(file.getValue());
            override(file.getKey(), readable(Source.load(file.getValue())));
        }
        for (String step : arguments.all(MeasurementOptions.STEP)) {
            addId(Options.STEPS, step);
        }
    }

    /** Loads the files that the arguments name. */
    static Request read(Arguments arguments, Session session) {
        return new Request(arguments, session, null);
    }

    /** The same for a command whose options include the settings and inputs of this plug-in. */
    static Request read(Arguments arguments, Session session, Descriptor own) {
        return new Request(arguments, session, own);
    }

    /** {@code --columns}, {@code --ports}, and what {@code --set} says to a file reader. */
    private Settings takeReadingSettings() {
        Settings given = arguments.settings(MeasurementOptions.READING);
        if (arguments.has(MeasurementOptions.SET)) {
            for (SweepReader reader : session.catalog().all(SweepReader.class)) {
                for (Setting<?> setting : reader.descriptor().settings()) {
                    String text = typed.settings().remove(setting.name());
                    given = text == null ? given : given.with(setting, text);
                }
            }
        }
        return given;
    }

    private void open(Path file) {
        inputs.add(file);
        measurement = Measurement.of(Source.load(file).withOptions(reading));
    }

    /** A further file, with the reading settings if it cannot be read without them. */
    private Source readable(Source source) {
        if (reading.asMap().isEmpty()) {
            return source;
        }
        try {
            session.files().read(source);
            return source;
        } catch (InputException needsHelp) {
            return source.withOptions(reading);
        }
    }

    /** A project may hold the name as {@code id.name}, which would win over what was typed. */
    private void override(String name, String text) {
        for (String held : measurement.settings().asMap().keySet()) {
            if (held.endsWith(".".concat(name))
                    && !typed.settings().containsKey(held)
                    && Options.ALL.setting(name).isEmpty()) {
                measurement = measurement.with(held, "");
            }
        }
        measurement = measurement.with(name, text);
    }

    private void override(String role, Source source) {
        for (String held : measurement.sources().keySet()) {
            if (held.endsWith(".".concat(role)) && !typed.files().containsKey(held)) {
                measurement = measurement.without(held);
            }
        }
        measurement = measurement.with(role, source);
    }

    /** Adds an id to a list of them, such as the steps. */
    void addId(Setting<List<String>> list, String id) {
        Set<String> ids = new LinkedHashSet<>(measurement.settings().get(list));
        ids.addAll(list.parse(id));
        set(list, String.join(",", ids));
    }

    void set(Setting<?> setting, String text) {
        measurement = measurement.with(setting, text);
    }

    /** Every file that was read. */
    List<Path> inputs() {
        return inputs;
    }

    Measurement measurement() {
        return measurement;
    }

    /** The measurement, once it is sure that everything typed is of use to it or to these further plug-ins. */
    Measurement checked(List<Descriptor> users) {
        Set<String> names = new HashSet<>();
        for (String name : typed.settings().keySet()) {
            if (measurement.settings().text(name).isPresent()) {
                names.add(name);
            }
        }
        if (!names.isEmpty() || !typed.files().isEmpty()) {
            session.analysis().checkNames(measurement, names, typed.files().keySet(), users);
        }
        return measurement;
    }

    /** Refuses a measurement that has no file, unless its method does without. */
    void requireData() {
        if (!arguments.operands().isEmpty() || !typed.files().isEmpty()) {
            return;
        }
        String id = measurement.settings().get(Options.METHOD);
        if (id.equals(Options.AUTO)
                || !session.catalog()
                        .get(ExtractionMethod.class, id)
                        .descriptor()
                        .has(Trait.SWEEP_OPTIONAL)) {
            throw new UsageException("Give the file of S-parameters, or a project.");
        }
    }
}
