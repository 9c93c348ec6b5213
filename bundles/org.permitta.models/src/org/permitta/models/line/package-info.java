/** Dispersion models fitted to the S-parameters of a specimen in a line, with no initial guess. */
@NonNullByDefault
package org.permitta.models.line;

import org.eclipse.jdt.annotation.NonNullByDefault;
