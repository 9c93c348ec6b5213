/** Finds the reader for a file, and keeps what it read. */
@NonNullByDefault
package org.permitta.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
