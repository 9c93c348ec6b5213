package org.permitta.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permitta.cli.internal.text.Terminal;

/** Runs each page's {@code sh} blocks in order, in this process, in a folder that holds only a copy of the examples. */
class ManualCommandsTest {
    private static final int WIDTH = 100;
    private static final Set<String> OUTPUT_OPTIONS =
            Set.of("--out", "--save", "--save-into", "--save-calibration", "--plot", "--attachment");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"$`\\\\]*)\"|'([^']*)'");
    private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|\\S)+");
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[|&;<>()$`\\\\\"'*?{}]| [#~]");

    static List<ManualPage> pagesWithCommands() throws IOException {
        return ManualPage.all().stream()
                .filter(page -> !page.commands().isEmpty())
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pagesWithCommands")
    void commandsSucceedAndWriteTheirFiles(ManualPage page, @TempDir Path folder) throws IOException {
        copyExamples(folder);
        for (String command : page.commands()) {
            check(command, folder, page + ": " + command + "\n");
        }
    }

    private static void check(String command, Path folder, String where) throws IOException {
        assertTrue(command.startsWith("./permitta "), where + "Only ./permitta belongs in an sh block.");
        assertFalse(
                SHELL_SYNTAX.matcher(QUOTED.matcher(command).replaceAll("")).find(),
                where + "A shell would not pass this on as it stands. Quote it, or use a text block.");
        List<String> words = WORD.matcher(command)
                .results()
                .skip(1)
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
        List<Path> outputs = IntStream.range(1, words.size())
                .filter(i -> OUTPUT_OPTIONS.contains(words.get(i - 1))
                        && !words.get(i).equals("-"))
                .mapToObj(i -> folder.resolve(words.get(i)))
                .toList();
        // A file that an earlier command left must not pass for this one's.
        FileTime old = FileTime.fromMillis(0);
        for (Path output : outputs.stream().filter(Files::exists).toList()) {
            Files.setLastModifiedTime(output, old);
        }

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), stream(printed), stream(errors), WIDTH, false);
        int status = new Dispatcher(new Session(terminal, folder)).run(words);

        assertEquals(0, status, where + errors.toString(StandardCharsets.UTF_8));
        assertTrue(printed.size() > 0 || !outputs.isEmpty(), where + "It printed nothing.");
        for (Path output : outputs) {
            assertTrue(
                    Files.isRegularFile(output)
                            && Files.size(output) > 0
                            && Files.getLastModifiedTime(output).compareTo(old) > 0,
                    where + output.getFileName() + " was not written.");
        }
    }

    private static PrintStream stream(ByteArrayOutputStream bytes) {
        return new PrintStream(bytes, true, StandardCharsets.UTF_8);
    }

    private static void copyExamples(Path folder) throws IOException {
        try (Stream<Path> examples = Files.walk(ManualPage.ROOT.resolve("examples"))) {
            for (Path example : examples.toList()) {
                Files.copy(example, folder.resolve(ManualPage.ROOT.relativize(example)));
            }
        }
    }
}
