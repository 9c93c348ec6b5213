/** Reflection loss of a metal-backed layer, and shielding effectiveness. */
@NonNullByDefault
package org.permitta.absorber.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
