/** CITIfile. */
@NonNullByDefault
package org.permitta.io.internal.citi;

import org.eclipse.jdt.annotation.NonNullByDefault;
