/** The benchmarks that run inside one warm Java process. */
@NonNullByDefault
package org.permitta.benchmarks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
