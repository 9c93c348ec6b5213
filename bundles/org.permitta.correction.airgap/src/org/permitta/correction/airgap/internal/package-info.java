/** The correction for air between specimen and conductors. */
@NonNullByDefault
package org.permitta.correction.airgap.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
