package org.permitta.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.permitta.cli.internal.text.Terminal;
import org.permitta.core.method.Extraction;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;

/** Runs commands as they are typed, in this process, in a folder that holds a copy of the examples. */
abstract class CommandTestCase {
    static final String PTFE = "ptfe-coax.s2p --fixture coax-7mm --length 30mm --offset1 20mm --offset2 50mm ";
    static final int WIDTH = 80;

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private final List<ServiceRegistration<?>> plugIns = new ArrayList<>();
    private Path folder = Path.of("");
    private @Nullable Terminal running;

    @BeforeEach
    void copyExamples(@TempDir Path scratch) throws IOException {
        folder = scratch;
        try (Stream<Path> examples = Files.list(Path.of(System.getProperty("permitta.root"), "examples"))) {
            for (Path example : examples.filter(Files::isRegularFile).toList()) {
                Files.copy(example, folder.resolve(example.getFileName()));
            }
        }
    }

    @AfterEach
    void removePlugIns() {
        plugIns.forEach(ServiceRegistration::unregister);
    }

    <T> void install(Class<T> kind, T plugIn) {
        plugIns.add(FrameworkUtil.getBundle(Session.class).getBundleContext().registerService(kind, plugIn, null));
    }

    /** Installs a method that needs nothing, and does this. */
    void installMethod(String id, Function<Problem, Extraction> work) {
        install(ExtractionMethod.class, new ExtractionMethod() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of(id, id, "For a test.");
            }

            @Override
            public Extraction extract(Problem problem) {
                return work.apply(problem);
            }
        });
    }

    Run permitta(String typed) {
        List<String> words = WORD.matcher(typed)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), stream(out), stream(err), WIDTH, false);
        running = terminal;
        int status = new Dispatcher(new Session(terminal, folder)).run(words);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    void pressControlC() {
        Objects.requireNonNull(running).cancel();
    }

    static PrintStream stream(OutputStream bytes) {
        return new PrintStream(bytes, true, StandardCharsets.UTF_8);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(file(name));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    Set<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.collect(Collectors.toSet());
        }
    }
}
