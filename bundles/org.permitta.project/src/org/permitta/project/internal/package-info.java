/** The layout of the project file. */
@NonNullByDefault
package org.permitta.project.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
