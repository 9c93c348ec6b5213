/** The server's side of each transport. It shares no code with the drivers. */
@NonNullByDefault
package org.permitta.instrument.simulator.internal.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;
