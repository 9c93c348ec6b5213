package org.permitta.launcher.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** The bundles of one run: the product's, and the plug-ins in the user's folder. */
final class BundleSet {
    /** How the file names of the bundles that only the workbench needs begin. */
    private static final List<String> WINDOW_BUNDLES = List.of(
            "com.github.weisj.",
            "com.sun.jna",
            "jakarta.",
            "org.apache.aries.",
            "org.apache.batik.css",
            "org.eclipse.core.commands",
            "org.eclipse.core.databinding",
            "org.eclipse.core.expressions",
            "org.eclipse.draw2d",
            "org.eclipse.e4.",
            "org.eclipse.emf.",
            "org.eclipse.equinox.event",
            "org.eclipse.jface",
            "org.eclipse.nebula.",
            "org.eclipse.swt",
            "org.eclipse.urischeme",
            "org.objectweb.asm",
            "org.permitta.plot.nebula",
            "org.permitta.plot.swtchart",
            "org.permitta.workbench");

    /** Started before all others, so that every service is registered by the time the application runs. */
    private static final Set<String> INFRASTRUCTURE = Set.of(
            "org.apache.felix.scr",
            "org.eclipse.equinox.common",
            "org.eclipse.equinox.registry",
            "org.eclipse.equinox.app",
            "org.eclipse.equinox.event");

    /** Started with the workbench only. SPI Fly lets SWT find its SVG rasteriser. */
    private static final Set<String> WINDOW_INFRASTRUCTURE =
            Set.of("org.apache.aries.spifly.dynamic.bundle", "org.eclipse.core.runtime");

    private static final int INFRASTRUCTURE_LEVEL = 2;

    private final FrontEnd frontEnd;
    private final List<File> product = new ArrayList<>();
    private final List<File> plugins;

    BundleSet(FrontEnd frontEnd, File install, File home, boolean mayInstallPlugins) {
        this.frontEnd = frontEnd;
        plugins = new ArrayList<>();
        for (File file : filesIn(new File(home, "plugins"))) {
            if (file.getName().endsWith(".jar")) {
                plugins.add(file);
            }
        }
        // A plug-in may hold both a method and a view, and then resolves only beside the workbench's bundles.
        boolean needsAll = frontEnd == FrontEnd.WORKBENCH || mayInstallPlugins || !plugins.isEmpty();
        for (File file : filesIn(new File(install, "plugins"))) {
            if (!file.getName().startsWith("org.eclipse.osgi_") && (needsAll || !isForWindows(file))) {
                product.add(file);
            }
        }
    }

    private static List<File> filesIn(File folder) {
        File[] files = folder.listFiles();
        if (files == null) {
            return List.of();
        }
        Arrays.sort(files);
        return Arrays.asList(files);
    }

    private static boolean isForWindows(File bundle) {
        for (String prefix : WINDOW_BUNDLES) {
            if (bundle.getName().startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** A short text that changes whenever a bundle, or the Java that resolved them, does. */
    String fingerprint() {
        StringBuilder text = new StringBuilder(frontEnd.name()).append(System.getProperty("java.version"));
        for (List<File> files : List.of(product, plugins)) {
            for (File file : files) {
                text.append(file).append(file.length()).append(file.lastModified());
            }
        }
        String all = text.toString();
        CRC32 checksum = new CRC32();
        checksum.update(all.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(checksum.getValue() << Integer.SIZE | Integer.toUnsignedLong(all.hashCode()));
    }

    /**
     * Installs and starts the bundles in an empty framework, which remembers both for later runs.
     *
     * @return whether all of the user's plug-ins were loaded
     */
    boolean installInto(BundleContext context) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        List<Bundle> toStart = new ArrayList<>();
        for (File file : product) {
            Bundle bundle = context.installBundle(locationOf(file));
            bundles.add(bundle);
            if (startsOnDemand(bundle) && (frontEnd == FrontEnd.WORKBENCH || !isForWindows(file))) {
                toStart.add(bundle);
            }
        }
        // Resolved before any plug-in is there, so that none can take the place of a library of the product.
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            String name = bundle.getSymbolicName();
            if (INFRASTRUCTURE.contains(name)
                    || (frontEnd == FrontEnd.WORKBENCH && WINDOW_INFRASTRUCTURE.contains(name))) {
                bundle.adapt(BundleStartLevel.class).setStartLevel(INFRASTRUCTURE_LEVEL);
                bundle.start();
                toStart.remove(bundle);
            }
        }
        for (Bundle bundle : toStart) {
            bundle.start(Bundle.START_ACTIVATION_POLICY);
        }
        return installPlugins(context);
    }

    private boolean installPlugins(BundleContext context) {
        List<String> failed = new ArrayList<>();
        List<Bundle> installed = new ArrayList<>();
        for (File file : plugins) {
            // Copied, not referenced, so that a plug-in can be removed or replaced while another run uses it.
            try (InputStream content = new FileInputStream(file)) {
                installed.add(context.installBundle("user:".concat(file.getName()), content));
            } catch (BundleException | IOException e) {
                failed.add(file.getName());
            }
        }
        for (Bundle bundle : installed) {
            try {
                if (!isFragment(bundle)) {
                    bundle.start();
                }
            } catch (BundleException e) {
                failed.add(bundle.getSymbolicName());
            }
        }
        for (String plugin : failed) {
            System.err.println("warning: the plug-in " + plugin + " could not be loaded; `permitta plugins` says why.");
        }
        return failed.isEmpty();
    }

    private static String locationOf(File bundle) {
        // Equinox takes what follows "file:" as a path, without decoding it. "reference:" saves a copy.
        return "reference:file:" + bundle.getAbsolutePath();
    }

    private static boolean startsOnDemand(Bundle bundle) {
        return !isFragment(bundle) && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null;
    }

    private static boolean isFragment(Bundle bundle) {
        return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }
}
