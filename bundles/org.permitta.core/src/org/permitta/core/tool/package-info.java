/** The service for calculations that give figures and plots rather than a spectrum. */
@NonNullByDefault
@Version("1.0.0")
package org.permitta.core.tool;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.annotation.versioning.Version;
