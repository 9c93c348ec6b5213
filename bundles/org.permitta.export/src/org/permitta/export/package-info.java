/** Results and tables as text, and what every exporter shares. */
@NonNullByDefault
package org.permitta.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
