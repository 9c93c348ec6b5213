/** VISA addresses, and the transports that they name. */
@NonNullByDefault
package org.permitta.instrument.internal.transport;

import org.eclipse.jdt.annotation.NonNullByDefault;
