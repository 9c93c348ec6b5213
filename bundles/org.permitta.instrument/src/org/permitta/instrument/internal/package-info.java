/** Connects to analysers, and turns what their drivers read into sweeps with a record. */
@NonNullByDefault
package org.permitta.instrument.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
