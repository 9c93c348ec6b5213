/** Finds resonances in a sweep, and fits their frequency, Q and coupling. */
@NonNullByDefault
package org.permitta.method.cavity.internal.resonance;

import org.eclipse.jdt.annotation.NonNullByDefault;
