/** The workbook exporter. */
@NonNullByDefault
package org.permitta.export.xlsx.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
