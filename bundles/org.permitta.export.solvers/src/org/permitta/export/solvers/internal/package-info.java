/** Material files for field solvers, laid out as their manuals say. */
@NonNullByDefault
package org.permitta.export.solvers.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
