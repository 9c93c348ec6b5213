@NonNullByDefault
package org.permitta.workbench.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
