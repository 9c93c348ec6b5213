/** Drivers for Keysight and Agilent analysers. */
@NonNullByDefault
package org.permitta.instrument.keysight.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
