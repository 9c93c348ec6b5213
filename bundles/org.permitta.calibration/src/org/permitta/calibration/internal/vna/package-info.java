/** Error correction from measured standards. */
@NonNullByDefault
package org.permitta.calibration.internal.vna;

import org.eclipse.jdt.annotation.NonNullByDefault;
