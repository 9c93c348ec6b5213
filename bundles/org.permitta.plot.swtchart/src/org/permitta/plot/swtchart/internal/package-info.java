/** Plots on the screen, with SWTChart. */
@NonNullByDefault
package org.permitta.plot.swtchart.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
