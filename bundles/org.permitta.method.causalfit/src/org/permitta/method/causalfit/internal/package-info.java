/** The causal least-squares fit over a whole band. */
@NonNullByDefault
package org.permitta.method.causalfit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
