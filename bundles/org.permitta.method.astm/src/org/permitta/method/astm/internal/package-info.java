/** The iterative method of ASTM D5568 for magnetic specimens. */
@NonNullByDefault
package org.permitta.method.astm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
