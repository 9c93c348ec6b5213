package org.permitta.core.setting;

import org.osgi.annotation.versioning.ConsumerType;
import org.permitta.core.InputException;

/**
 * What every plug-in service has. One instance serves all threads, so it keeps no state between calls. It throws
 * {@link InputException} for input it cannot use; the host reports any other exception as the plug-in's fault, by name.
 */
@ConsumerType
public interface Contribution {
    /** What it declares; the same on every call. */
    Descriptor descriptor();
}
