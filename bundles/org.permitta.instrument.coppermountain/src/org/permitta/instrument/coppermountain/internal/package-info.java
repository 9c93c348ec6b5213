/** The driver for Copper Mountain analysers. */
@NonNullByDefault
package org.permitta.instrument.coppermountain.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
