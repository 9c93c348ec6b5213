/** The NIST iterative method for non-magnetic specimens. */
@NonNullByDefault
package org.permitta.method.nist.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
