@NonNullByDefault
package org.permitta.method.cavity.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
