/** The Tools perspective: a page for each tool. */
@NonNullByDefault
package org.permitta.workbench.internal.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
