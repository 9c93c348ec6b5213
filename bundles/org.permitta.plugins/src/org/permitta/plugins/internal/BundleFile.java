package org.permitta.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.permitta.core.InputException;
import org.permitta.core.io.AtomicFile;

/** What a jar's manifest says of it. */
record BundleFile(Path path, String id, String name, String version) {
    /** OSGi's grammar for a symbolic name, which also makes it safe as a file name. */
    private static final Pattern SYMBOLIC_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");

    /** @throws InputException if the file is not a bundle */
    static BundleFile read(Path path) {
        if (Files.isDirectory(path)) {
            throw InputException.of("%s is a folder; give the plug-in's jar, which its build puts in target/.", path);
        }
        Attributes headers = headersOf(path);
        String id = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                .replaceFirst(";.*", "")
                .strip();
        if (!SYMBOLIC_NAME.matcher(id).matches()) {
            throw InputException.of(
                    "%s is not a plug-in: its manifest has no valid Bundle-SymbolicName."
                            + " `permitta plugins new` writes a project that builds one.",
                    path);
        }
        String name = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_NAME), id);
        String version = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0");
        // A name that begins with % is a key into the bundle's translations.
        return new BundleFile(path, id, name.startsWith("%") ? id : name, version);
    }

    private static Attributes headersOf(Path path) {
        try (JarFile jar = new JarFile(path.toFile())) {
            Manifest manifest = jar.getManifest();
            return manifest == null ? new Attributes() : manifest.getMainAttributes();
        } catch (ZipException damaged) {
            throw new InputException(path + " is not a jar, or is damaged. Build or copy it again.", damaged);
        } catch (IOException failure) {
            throw new InputException("Cannot read " + path + ": " + AtomicFile.reason(failure) + ".", failure);
        }
    }
}
