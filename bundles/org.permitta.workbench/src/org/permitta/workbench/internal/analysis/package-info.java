/** The Analysis perspective: the methods, and their results side by side. */
@NonNullByDefault
package org.permitta.workbench.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
