@NonNullByDefault
package org.permitta.io.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
