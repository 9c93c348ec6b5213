@NonNullByDefault
package org.permitta.export.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
