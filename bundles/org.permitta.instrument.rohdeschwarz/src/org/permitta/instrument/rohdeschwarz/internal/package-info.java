/** Drivers for Rohde and Schwarz analysers. */
@NonNullByDefault
package org.permitta.instrument.rohdeschwarz.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
