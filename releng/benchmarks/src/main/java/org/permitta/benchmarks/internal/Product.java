package org.permitta.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** The built product's bundles, running in an Equinox inside the benchmark's process. */
@State(Scope.Benchmark)
public class Product {
    /** Holds the inputs, and takes what a benchmark leaves for checking. */
    static final Path SCRATCH = Path.of(System.getProperty("benchmarks.scratch"));

    static final Path INSTALL = Path.of(System.getProperty("permitta.install"));

    // The bundles take these packages from the class path, so that their services have the types seen here.
    private final Framework framework = new Equinox(Map.of(
            Constants.FRAMEWORK_BOOTDELEGATION,
            "org.permitta.core,org.permitta.core.*,org.apache.commons.math3.*",
            Constants.FRAMEWORK_BUNDLE_PARENT,
            Constants.FRAMEWORK_BUNDLE_PARENT_APP,
            Constants.FRAMEWORK_STORAGE,
            SCRATCH.resolve("equinox").toString(),
            Constants.FRAMEWORK_STORAGE_CLEAN,
            Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));

    @Setup
    public void start() throws BundleException, IOException {
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(INSTALL.resolve("plugins"))) {
            for (Path file : files.filter(Product::isWanted).sorted().toList()) {
                bundles.add(framework.getBundleContext().installBundle("reference:file:" + file));
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            boolean hasServices = bundle.getHeaders().get("Service-Component") != null;
            if (bundle.getState() == Bundle.RESOLVED
                    && (hasServices || bundle.getSymbolicName().equals("org.apache.felix.scr"))) {
                bundle.start();
            }
        }
    }

    @TearDown
    public void stop() throws BundleException, InterruptedException {
        framework.stop();
        framework.waitForStop(0);
    }

    /** Of Eclipse, the services need nothing but the framework. */
    private static boolean isWanted(Path bundle) {
        return !bundle.getFileName().toString().startsWith("org.eclipse.");
    }

    <T> T service(Class<T> type) throws InvalidSyntaxException {
        BundleContext context = framework.getBundleContext();
        ServiceReference<?>[] found = context.getAllServiceReferences(type.getName(), null);
        if (found == null) {
            throw new IllegalStateException("The product in " + INSTALL + " has no " + type.getSimpleName());
        }
        return type.cast(context.getService(found[0]));
    }
}
