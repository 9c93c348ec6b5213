/** What may be typed, and what was. */
@NonNullByDefault
package org.permitta.cli.internal.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
