/** What the renderers share, with no toolkit: scales, ticks, decimation, shading, legend, zoom and read-out. */
@NonNullByDefault
package org.permitta.plot.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
