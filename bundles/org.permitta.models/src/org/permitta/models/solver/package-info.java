/** Robust least squares that fits dispersion models to any observations, and chooses their order. */
@NonNullByDefault
package org.permitta.models.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
