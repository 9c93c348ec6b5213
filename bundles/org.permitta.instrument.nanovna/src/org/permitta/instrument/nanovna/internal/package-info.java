/** Drivers for the NanoVNA family, which measures only S11 and S21. */
@NonNullByDefault
package org.permitta.instrument.nanovna.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
