/** The tool {@code fit}. */
@NonNullByDefault
package org.permitta.models.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
