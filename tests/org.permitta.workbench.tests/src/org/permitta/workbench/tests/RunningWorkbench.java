package org.permitta.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.permitta.workbench.internal.ui.Desk;

/**
 * Starts the product's application once, on a thread of its own, and gives each test a {@link User} in front of an empty
 * project. A test fails if it leaves anything in the error log.
 */
final class RunningWorkbench implements ParameterResolver, AfterEachCallback {
    private static final String PRODUCT = "org.permitta.workbench.product";

    /** The application while it runs; JUnit closes it after the last test. */
    private static final class Instance implements AutoCloseable {
        private final List<IStatus> log = new CopyOnWriteArrayList<>();
        private final Thread thread = new Thread(this::run, "Workbench");
        private final CompletableFuture<Display> display = new CompletableFuture<>();
        private final User user;

        Instance() {

            Platform.addLogListener((status, plugIn) -> {
                if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
                    log.add(status);
                }
            });
            thread.setDaemon(true);
            thread.start();
            BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
            IWorkbench workbench = User.await(
                    "the workbench",
                    () -> Optional.ofNullable(context.getServiceReference(IWorkbench.class))
                            .map(context::getService));
            user = new User(display.join(), workbench);
        }

        private void run() {
            try {
                display.complete(new Display());
                IExtensionRegistry registry = Platform.getExtensionRegistry();
                IConfigurationElement product = registry.getExtension("org.eclipse.core.runtime.products", PRODUCT)
                        .getConfigurationElements()[0];
                IExtension application = registry.getExtension(
                        "org.eclipse.core.runtime.applications", product.getAttribute("application"));
                IConfigurationElement entry =
                        application.getConfigurationElements()[0].getChildren("run")[0];
                ((IApplication) entry.createExecutableExtension("class")).start(launchOf(product));
            } catch (Exception failure) {
                ILog.of(RunningWorkbench.class).error("The workbench failed", failure);
            }
        }

        /** What Equinox would hand the application: no arguments, and the product's properties. */
        private static IApplicationContext launchOf(IConfigurationElement product) {
            Map<String, String> properties = Arrays.stream(product.getChildren("property"))
                    .collect(Collectors.toMap(
                            property -> property.getAttribute("name"), property -> property.getAttribute("value")));
            return (IApplicationContext) java.lang.reflect.Proxy.newProxyInstance(
                    RunningWorkbench.class.getClassLoader(),
                    new Class<?>[] {IApplicationContext.class},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "getArguments" -> Map.of(IApplicationContext.APPLICATION_ARGS, new String[0]);
                        case "getBrandingProperty" -> properties.get(arguments[0]);
                        case "getBrandingBundle" -> FrameworkUtil.getBundle(Desk.class);
                        case "hashCode" -> System.identityHashCode(proxy);
                        case "equals" -> proxy == arguments[0];
                        default -> null;
                    });
        }

        @Override
        public void close() throws InterruptedException {
            user.menu("Quit");
            assertTrue(thread.join(Duration.ofSeconds(30)), "The workbench quits");
            assertEquals(List.of(), log, "The error log");
        }
    }

    @Override
    @NonNullByDefault(false)
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == User.class;
    }

    @Override
    @NonNullByDefault(false)
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return instance(context).user;
    }

    @Override
    @NonNullByDefault(false)
    public void afterEach(ExtensionContext context) {
        Instance instance = instance(context);
        instance.user.leave();
        List<IStatus> logged = List.copyOf(instance.log);
        instance.log.clear();
        assertEquals(List.of(), logged, "The error log");
    }

    private static Instance instance(ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Instance.class, key -> new Instance(), Instance.class);
    }
}
