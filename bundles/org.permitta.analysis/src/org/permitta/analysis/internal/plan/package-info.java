/** Advice before measuring. */
@NonNullByDefault
package org.permitta.analysis.internal.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
