/** The non-iterative method for non-magnetic specimens. */
@NonNullByDefault
package org.permitta.method.noniterative.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
