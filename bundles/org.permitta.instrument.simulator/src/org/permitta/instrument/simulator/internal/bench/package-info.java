/** The simulated measurement: what is connected, the analyser's errors, and its sweep. */
@NonNullByDefault
package org.permitta.instrument.simulator.internal.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
