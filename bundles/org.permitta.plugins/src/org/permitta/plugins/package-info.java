/** The user's own plug-ins, as the two front ends manage them. */
@NonNullByDefault
package org.permitta.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
