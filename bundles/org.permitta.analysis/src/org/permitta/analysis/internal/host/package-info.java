/** Finds plug-ins and calls them safely. */
@NonNullByDefault
package org.permitta.analysis.internal.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
