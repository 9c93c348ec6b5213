package org.permitta.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.permitta.core.InputException;
import org.permitta.core.io.AtomicFile;
import org.permitta.plugins.InstalledPlugin;
import org.permitta.plugins.PluginManager;
import org.permitta.plugins.ProjectKind;

/** Keeps the per-user folder, which the launcher loads at every start, and the running framework in step. */
@Component
public final class UserPlugins implements PluginManager {
    /** With a file's name, the location under which the launcher installs it. */
    private static final String LOCATION = "user:";

    private final BundleContext context;
    private final Diagnosis diagnosis;

    @Activate
    public UserPlugins(BundleContext context, @Reference ServiceComponentRuntime components) {
        this.context = context;
        diagnosis = new Diagnosis(context, components);
    }

    @Override
    public Path folder() {
        String fallback = Path.of(System.getProperty("user.home"), ".permitta").toString();
        return Path.of(System.getProperty("permitta.home", fallback), "plugins");
    }

    @Override
    public synchronized List<InstalledPlugin> installed() {
        return jars().stream()
                .map(this::describe)
                .sorted(Comparator.comparing(InstalledPlugin::id))
                .toList();
    }

    @Override
    public synchronized InstalledPlugin install(Path jar) {
        BundleFile offered = BundleFile.read(jar);
        if (isPartOfProduct(offered.id())) {
            throw InputException.of(
                    "%s is named %s, which is a part of Permitta. Give it a Bundle-SymbolicName of its own.",
                    jar, offered.id());
        }
        Path copy = folder().resolve(offered.id() + ".jar");
        List<Path> replaced = installed().stream()
                .filter(plugin -> plugin.id().equals(offered.id()))
                .map(InstalledPlugin::file)
                .toList();
        replaced.forEach(this::unload);
        try {
            Optional<String> problem = load(jar, copy);
            if (problem.isPresent()) {
                throw InputException.of("%s was not installed. %s", jar, problem.get());
            }
            keep(jar, copy);
        } catch (InputException refusal) {
            unload(copy);
            replaced.forEach(old -> load(old, old));
            throw refusal;
        }
        replaced.stream().filter(old -> !old.equals(copy)).forEach(UserPlugins::delete);
        return describe(copy);
    }

    @Override
    public synchronized InstalledPlugin remove(String id) {
        List<InstalledPlugin> all = installed();
        InstalledPlugin plugin = Stream.concat(
                        all.stream().filter(candidate -> candidate.id().equals(id)),
                        all.stream().filter(candidate -> candidate.provides().contains(id)))
                .findFirst()
                .orElseThrow(() -> noSuchPlugin(id, all));
        delete(plugin.file());
        unload(plugin.file());
        return plugin;
    }

    @Override
    public String scaffold(Path folder, ProjectKind kind) {
        return new Scaffold(context.getBundle(), folder, kind).write();
    }

    private static InputException noSuchPlugin(String id, List<InstalledPlugin> all) {
        String ids = all.stream().map(InstalledPlugin::id).collect(Collectors.joining(", "));
        return InputException.of(
                "You have installed no plug-in '%s', and Permitta's own cannot be removed. Installed: %s.",
                id, ids.isEmpty() ? "none" : ids);
    }

    private boolean isPartOfProduct(String id) {
        return Stream.of(context.getBundles())
                .anyMatch(bundle -> id.equals(bundle.getSymbolicName())
                        && !bundle.getLocation().startsWith(LOCATION));
    }

    private InstalledPlugin describe(Path jar) {
        BundleFile file;
        try {
            file = BundleFile.read(jar);
        } catch (InputException noBundle) {
            String name = jar.getFileName().toString();
            return new InstalledPlugin(name, name, "", jar, List.of(), List.of(noBundle.getMessage()));
        }
        // Loading again what the launcher could not load is the way to learn why.
        Optional<String> problem = load(jar, jar);
        Bundle bundle = context.getBundle(locationOf(jar));
        if (problem.isPresent() || bundle == null) {
            return new InstalledPlugin(
                    file.id(),
                    file.name(),
                    file.version(),
                    jar,
                    List.of(),
                    problem.stream().toList());
        }
        return new InstalledPlugin(
                file.id(), file.name(), file.version(), jar, diagnosis.provides(bundle), diagnosis.problems(bundle));
    }

    /** Installs and starts a jar as the file {@code copy} of the folder, unless it runs already; or says why not. */
    private Optional<String> load(Path jar, Path copy) {
        Bundle bundle;
        try (InputStream content = Files.newInputStream(jar)) {
            bundle = context.installBundle(locationOf(copy), content);
        } catch (BundleException | IOException failure) {
            Throwable cause = failure.getCause();
            return Optional.of("It cannot be loaded: " + (cause == null ? failure : cause).getMessage());
        }
        try {
            if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
                bundle.start();
            }
            return Optional.empty();
        } catch (BundleException failure) {
            return Optional.of(diagnosis.explain(bundle, failure));
        }
    }

    private void unload(Path copy) {
        Bundle bundle = context.getBundle(locationOf(copy));
        try {
            if (bundle != null) {
                bundle.uninstall();
            }
        } catch (BundleException failure) {
            throw new InputException("Cannot stop " + bundle.getSymbolicName() + ": " + failure.getMessage(), failure);
        }
    }

    private static String locationOf(Path copy) {
        return LOCATION + copy.getFileName();
    }

    private void keep(Path jar, Path copy) {
        try {
            Files.createDirectories(folder());
        } catch (IOException failure) {
            throw new InputException(
                    "Cannot make " + folder() + ": " + AtomicFile.reason(failure)
                            + ". Set PERMITTA_HOME to a folder that you can write to.",
                    failure);
        }
        AtomicFile.write(copy, out -> Files.copy(jar, out));
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw new InputException("Cannot delete " + file + ": " + AtomicFile.reason(failure) + ".", failure);
        }
    }

    private List<Path> jars() {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new InputException("Cannot read " + folder() + ": " + AtomicFile.reason(failure) + ".", failure);
        }
    }
}
