@NonNullByDefault
package org.permitta.core.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
