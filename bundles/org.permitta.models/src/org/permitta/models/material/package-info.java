/** Models fitted to ε and μ that were already extracted. */
@NonNullByDefault
package org.permitta.models.material;

import org.eclipse.jdt.annotation.NonNullByDefault;
