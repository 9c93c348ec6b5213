package org.permitta.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permitta.core.InputException;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.plugins.InstalledPlugin;
import org.permitta.plugins.ProjectKind;

class PluginManagerTest extends WithPluginFolder {
    private static final String METHOD = extension("methods", "method", standIn(ExtractionMethod.class.getName()));

    @Test
    void aPluginIsRemovedByTheIdOfItsMethod() throws IOException {
        Path copy = plugins.install(bundle(Map.of(), METHOD)).file();
        assertTrue(Files.exists(copy));

        assertEquals(ID, plugins.remove("stand-in").id());

        assertFalse(Files.exists(copy));
        assertRefused("no plug-in 'stand-in'", () -> plugins.remove("stand-in"));
    }

    @Test
    void anotherVersionReplacesTheInstalledOne() throws IOException {
        plugins.install(bundle(Map.of("Bundle-Version", "1.0.0"), METHOD));
        plugins.install(bundle(Map.of("Bundle-Version", "1.1.0"), METHOD));

        assertEquals(
                List.of("1.1.0"),
                plugins.installed().stream().map(InstalledPlugin::version).toList());
        assertEquals(List.of("stand-in"), plugins.installed().getFirst().provides());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Import-Package | org.example.absent | lacks the package org.example.absent.
            Import-Package | org.permitta.core;version="[7.1,8)" | org.permitta.core, version 7.1.0 or later but before 8.0.0
            Require-Bundle | org.example.absent | lacks the bundle org.example.absent.
            Require-Capability | osgi.ee;filter:="(&(osgi.ee=JavaSE)(version=99))" | lacks Java 99
            Bundle-Activator | org.example.Absent | does not start: java.lang.ClassNotFoundException
            Import-Package | ;;, | cannot be loaded
            """)
    void aBundleThatCannotWorkIsRefusedWithTheReasonAndTheOldVersionStays(String header, String value, String reason)
            throws IOException {
        plugins.install(bundle(Map.of("Bundle-Version", "1.0.0"), METHOD));
        Path faulty = bundle(Map.of("Bundle-Version", "2.0.0", header, value), METHOD);

        assertRefused(reason, () -> plugins.install(faulty));

        InstalledPlugin kept = plugins.installed().getFirst();
        assertEquals("1.0.0", kept.version());
        assertEquals(List.of("stand-in"), kept.provides());
    }

    @Test
    void whatIsNoPluginIsRefused() throws IOException {
        Path text = Files.writeString(scratch.resolve("notes.jar"), "notes");
        Path escaping = bundle(Map.of("Bundle-SymbolicName", "../outside"), "");
        Path impostor = bundle(Map.of("Bundle-SymbolicName", "org.permitta.core"), "");

        assertRefused("is not a jar", () -> plugins.install(text));
        assertRefused("no such file", () -> plugins.install(scratch.resolve("absent.jar")));
        assertRefused("is a folder", () -> plugins.install(scratch));
        assertRefused("no valid Bundle-SymbolicName", () -> plugins.install(escaping));
        assertRefused("is a part of Permitta", () -> plugins.install(impostor));
        assertEquals(List.of(), plugins.installed());
    }

    @Test
    void aJarInTheFolderThatDoesNotResolveIsListedWithWhatItLacks() throws IOException {
        Files.createDirectories(plugins.folder());
        Files.copy(
                bundle(Map.of("Import-Package", "org.example.absent"), ""),
                plugins.folder().resolve("old.jar"));

        List<String> problems = plugins.installed().getFirst().problems();

        assertTrue(problems.getFirst().contains("lacks the package org.example.absent"), problems::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "Müller & Söhne, muller-sohne, mullersohne",
        "2026, my-method-2026, mymethod2026",
        "native, native, nativemethod"
    })
    void anyFolderNameGivesAValidIdAndPackage(String folder, String id, String lastSegment) throws IOException {
        plugins.scaffold(scratch.resolve(folder), ProjectKind.METHOD);

        String source = Files.readString(
                scratch.resolve(folder).resolve("src/main/java/org/example/" + lastSegment + "/MyMethod.java"));
        assertTrue(source.startsWith("package org.example." + lastSegment + ";"), source);
        assertTrue(source.contains('"' + id + '"'), source);
    }

    @Test
    void aProjectIsNotWrittenOverAnything() throws IOException {
        Path own = Files.writeString(scratch.resolve("pom.xml"), "mine");

        assertRefused("is not empty", () -> plugins.scaffold(scratch, ProjectKind.METHOD));

        assertEquals("mine", Files.readString(own));
    }

    private static void assertRefused(String reason, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
