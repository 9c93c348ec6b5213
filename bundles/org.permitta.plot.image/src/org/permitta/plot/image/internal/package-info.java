/** Plots as PNG and SVG, with no display. */
@NonNullByDefault
package org.permitta.plot.image.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
