/** The standard plots of results and sweeps, shared by the workbench, the exporters and the reports. */
@NonNullByDefault
package org.permitta.plot.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
