@NonNullByDefault
package org.permitta.calibration.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
