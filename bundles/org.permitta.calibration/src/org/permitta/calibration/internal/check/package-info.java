/** The checks of the set-up that ASTM D5568 asks for. */
@NonNullByDefault
package org.permitta.calibration.internal.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
