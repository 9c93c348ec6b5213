/** What the SCPI dialects of network analysers share. */
@NonNullByDefault
package org.permitta.instrument.internal.scpi;

import org.eclipse.jdt.annotation.NonNullByDefault;
