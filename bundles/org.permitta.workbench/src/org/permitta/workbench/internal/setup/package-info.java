/** The Setup perspective: analyser, fixture, specimen and their drawing. */
@NonNullByDefault
package org.permitta.workbench.internal.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
