/** Tables with a row for each frequency, as analysers and spreadsheets save them. */
@NonNullByDefault
package org.permitta.io.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
