/** Made-up materials, and what an analyser would read of them. */
@NonNullByDefault
package org.permitta.models.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
