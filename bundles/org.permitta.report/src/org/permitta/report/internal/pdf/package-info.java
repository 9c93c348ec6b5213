/** Lays a document out on pages. */
@NonNullByDefault
package org.permitta.report.internal.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
