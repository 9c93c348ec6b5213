/** Drivers, transports and the simulator, tried against each other on the loopback address. */
@NonNullByDefault
package org.permitta.instrument.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
