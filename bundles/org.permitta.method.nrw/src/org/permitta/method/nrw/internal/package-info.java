/** The Nicolson-Ross-Weir method. */
@NonNullByDefault
package org.permitta.method.nrw.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
