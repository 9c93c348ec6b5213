/** Touchstone 1.0 to 2.1. */
@NonNullByDefault
package org.permitta.io.internal.touchstone;

import org.eclipse.jdt.annotation.NonNullByDefault;
