/** A report as headings, text, tables and figures, in no format. */
@NonNullByDefault
package org.permitta.report.internal.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
