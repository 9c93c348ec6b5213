/** Cavity perturbation: ε or μ from the shift and damping of a resonance. */
@NonNullByDefault
package org.permitta.method.cavity.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
