@NonNullByDefault
package org.permitta.models.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
