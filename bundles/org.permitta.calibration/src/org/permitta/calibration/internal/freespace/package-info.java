/** Steps for a free-space bench, and time gating. */
@NonNullByDefault
package org.permitta.calibration.internal.freespace;

import org.eclipse.jdt.annotation.NonNullByDefault;
