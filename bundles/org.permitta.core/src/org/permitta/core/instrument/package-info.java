/** The service that drives a network analyser. */
@NonNullByDefault
@Version("1.0.0")
package org.permitta.core.instrument;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.annotation.versioning.Version;
