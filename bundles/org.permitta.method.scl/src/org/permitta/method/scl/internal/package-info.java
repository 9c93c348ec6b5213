/** The short-circuit line method. */
@NonNullByDefault
package org.permitta.method.scl.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
