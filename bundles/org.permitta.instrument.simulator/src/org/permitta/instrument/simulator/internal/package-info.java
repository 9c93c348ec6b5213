/** A simulated network analyser, in the process or as a server. */
@NonNullByDefault
package org.permitta.instrument.simulator.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
