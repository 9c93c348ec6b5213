/** Reads and corrects sweeps, and settles the geometry. */
@NonNullByDefault
package org.permitta.analysis.internal.prepare;

import org.eclipse.jdt.annotation.NonNullByDefault;
