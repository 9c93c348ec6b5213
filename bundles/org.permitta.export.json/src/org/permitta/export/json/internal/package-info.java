/** The JSON exporter. */
@NonNullByDefault
package org.permitta.export.json.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
