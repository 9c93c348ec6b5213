package org.permitta.product.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultyPluginTest {
    private static final String IMPORTS = "org.apache.commons.math3.complex,org.permitta.core,"
            + "org.permitta.core.method,org.permitta.core.setting";

    @Test
    void eachFaultyMethodIsNamedAndTheOthersCarryOn(@TempDir Path scratch) throws IOException {
        Installation permitta = Installation.in(scratch);
        Slab.write(permitta.work().resolve("slab.s2p"));
        writePlugin(permitta.work().resolve("faulty.jar"), IMPORTS);
        permitta.run("plugins", "install", "faulty.jar").expecting(0);

        permitta.run(Slab.command("compare", "slab.s2p", "--time-limit", "3s"))
                .expecting(0)
                .saying("'throws' failed")
                .saying("'hangs' gave no answer")
                .saying("'miscounts' returned 1")
                .saying("org.example.faulty")
                .saying("non-iterative");
        Slab.assertEpsReal(
                Slab.EPS.getReal(), permitta.run(Slab.command("extract", "slab.s2p", "--method", "nrw", "--out", "-")));
    }

    @Test
    void aPluginThatNoLongerResolvesIsNamedAndExplained(@TempDir Path scratch) throws IOException {
        Installation permitta = Installation.in(scratch);
        Path folder = Files.createDirectories(permitta.home().resolve("plugins"));
        writePlugin(folder.resolve("old.jar"), "org.example.gone");

        permitta.run("--version").expecting(0).saying("org.example.faulty could not be loaded");
        permitta.run("plugins").expecting(0).saying("lacks the package org.example.gone");
    }

    private static void writePlugin(Path jar, String imports) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "org.example.faulty;singleton:=true",
                        "Import-Package", imports)
                .forEach(manifest.getMainAttributes()::putValue);
        StringBuilder methods = new StringBuilder();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Class<?> type : FaultyMethod.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(name));
                try (InputStream bytes = type.getResourceAsStream("/" + name)) {
                    bytes.transferTo(out);
                }
                if (type != FaultyMethod.class) {
                    methods.append("<method class='").append(type.getName()).append("'/>");
                }
            }
            out.putNextEntry(new JarEntry("plugin.xml"));
            out.write(("<?eclipse version=\"3.4\"?><plugin><extension point='org.permitta.extensions.methods'>"
                            + methods + "</extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
    }
}
