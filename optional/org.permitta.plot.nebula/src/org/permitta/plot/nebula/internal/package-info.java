/** Plots on the screen, with Nebula XY Graph. */
@NonNullByDefault
package org.permitta.plot.nebula.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
