/** Figures, findings and tables as JSON. */
@NonNullByDefault
package org.permitta.export.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
