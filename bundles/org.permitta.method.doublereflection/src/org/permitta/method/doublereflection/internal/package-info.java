/** The double-reflection method. */
@NonNullByDefault
package org.permitta.method.doublereflection.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
