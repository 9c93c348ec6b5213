@NonNullByDefault
package org.permitta.plot.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
