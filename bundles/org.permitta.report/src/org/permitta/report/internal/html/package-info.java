/** Writes a document as one web page. */
@NonNullByDefault
package org.permitta.report.internal.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
