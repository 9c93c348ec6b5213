/** The driver for the LibreVNA. */
@NonNullByDefault
package org.permitta.instrument.librevna.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
