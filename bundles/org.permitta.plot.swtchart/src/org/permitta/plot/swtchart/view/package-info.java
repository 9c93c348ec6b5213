/** The part of a plot on the screen that needs SWT but no particular chart library. */
@NonNullByDefault
package org.permitta.plot.swtchart.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
