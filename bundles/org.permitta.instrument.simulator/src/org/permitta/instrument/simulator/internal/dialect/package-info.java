/** The command sets that the simulator imitates. It shares no code with the drivers. */
@NonNullByDefault
package org.permitta.instrument.simulator.internal.dialect;

import org.eclipse.jdt.annotation.NonNullByDefault;
