/** Passive models of how ε and μ depend on frequency. */
@NonNullByDefault
package org.permitta.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
