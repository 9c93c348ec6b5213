/** Flags and findings that the host adds to any method's result. */
@NonNullByDefault
package org.permitta.analysis.internal.diagnostics;

import org.eclipse.jdt.annotation.NonNullByDefault;
