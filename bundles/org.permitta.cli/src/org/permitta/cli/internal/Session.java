package org.permitta.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.permitta.cli.internal.text.Terminal;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.io.SweepFiles;

/**
 * What a command works with. Services are looked up when first asked for, so a command pays only for those it uses.
 *
 * @param folder what typed paths are relative to
 */
record Session(Terminal terminal, Path folder) {
    Analysis analysis() {
        return service(Analysis.class);
    }

    Catalog catalog() {
        return service(Catalog.class);
    }

    SweepFiles files() {
        return service(SweepFiles.class);
    }

    <T> T service(Class<T> type) {
        Optional<T> service = find(type);
        if (service.isEmpty()) {
            throw InputException.of(
                    "This installation lacks the service %s, which the command needs. Install Permitta again.",
                    type.getSimpleName());
        }
        return service.get();
    }

    <T> Optional<T> find(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Session.class).getBundleContext();
        ServiceReference<T> reference = context.getServiceReference(type);
        return reference == null ? Optional.empty() : Optional.ofNullable(context.getService(reference));
    }
}
