/** The CSV exporter. */
@NonNullByDefault
package org.permitta.export.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
