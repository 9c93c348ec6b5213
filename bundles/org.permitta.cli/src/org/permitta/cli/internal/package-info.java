/** The commands. Each parses, calls services and shows; none names a method, a step or an analyser. */
@NonNullByDefault
package org.permitta.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
