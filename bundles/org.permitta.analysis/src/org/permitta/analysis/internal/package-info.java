/** The pipeline from a measurement to its result. */
@NonNullByDefault
package org.permitta.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
