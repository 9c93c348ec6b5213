package org.permitta.core.analysis;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.permitta.core.Finding;
import org.permitta.core.InputException;
import org.permitta.core.setting.Contribution;
import org.permitta.core.setting.Descriptor;

/** The installed plug-ins, whether components or extensions. Thread-safe. */
@ProviderType
public interface Catalog {
    /** The plug-ins of one kind, such as {@code ExtractionMethod.class}: Permitta's own first, then by id. */
    <T extends Contribution> List<T> all(Class<T> kind);

    /**
     * The plug-in of one kind with this id.
     *
     * @throws InputException that lists the ids there are, if there is none
     */
    <T extends Contribution> T get(Class<T> kind, String id);

    /** How automatic choice appears in a list of methods. */
    Descriptor auto();

    /** Plug-ins that were passed over so far, because they reuse an id or cannot describe themselves. */
    List<Finding> faults();

    /** The symbolic name and version of the bundle that supplies a plug-in. */
    Map.Entry<String, String> origin(Contribution plugIn);
}
