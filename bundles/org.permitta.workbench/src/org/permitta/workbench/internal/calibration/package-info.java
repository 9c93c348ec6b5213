/** The Calibration perspective: the steps between the raw sweep and the method, and the checks of the set-up. */
@NonNullByDefault
package org.permitta.workbench.internal.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
