/**
 * Starts Equinox and one of the two front ends. This code runs on the class path, before there is a framework, and at
 * every start: it avoids lambdas and streams, whose first use costs tens of milliseconds.
 */
@NonNullByDefault
package org.permitta.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
