@NonNullByDefault
package org.permitta.method.fitting.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
