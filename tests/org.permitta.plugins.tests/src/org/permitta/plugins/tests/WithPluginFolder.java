package org.permitta.plugins.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.permitta.plugins.PluginManager;

/** Gives a test the real plug-in manager and small bundles to try it with, and empties its folder afterwards. */
abstract class WithPluginFolder {
    static final String ID = "org.example.trial";

    final BundleContext context =
            FrameworkUtil.getBundle(WithPluginFolder.class).getBundleContext();
    final PluginManager plugins = context.getService(context.getServiceReference(PluginManager.class));

    @TempDir
    Path scratch = Path.of("");

    @AfterEach
    void removeAll() {
        plugins.installed().forEach(plugin -> plugins.remove(plugin.id()));
    }

    /** A bundle with these headers besides the usual, and these extensions in its plugin.xml. */
    Path bundle(Map<String, String> headers, String extensions) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        ID + ";singleton:=true",
                        "Import-Package",
                        StandIn.class.getPackageName())
                .forEach(manifest.getMainAttributes()::putValue);
        headers.forEach(manifest.getMainAttributes()::putValue);
        Path jar = Files.createTempFile(scratch, "trial", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry("plugin.xml"));
            out.write(("<?eclipse version=\"3.4\"?><plugin>" + extensions + "</plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    static String extension(String point, String element, String className) {
        return "<extension point='org.permitta.extensions." + point + "'><" + element + " class='" + className
                + "'/></extension>";
    }

    static String standIn(String interfaceName) {
        return StandIn.class.getName() + ":" + interfaceName;
    }
}
