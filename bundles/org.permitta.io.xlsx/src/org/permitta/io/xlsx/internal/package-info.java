/** Reads xlsx workbooks. */
@NonNullByDefault
package org.permitta.io.xlsx.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
