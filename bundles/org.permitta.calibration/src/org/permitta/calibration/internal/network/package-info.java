/** The error model that every step shares, and the moving of data between frequency grids. */
@NonNullByDefault
package org.permitta.calibration.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
