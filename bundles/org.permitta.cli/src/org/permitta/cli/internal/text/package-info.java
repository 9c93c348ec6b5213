/** Text for a person at a terminal. */
@NonNullByDefault
package org.permitta.cli.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
