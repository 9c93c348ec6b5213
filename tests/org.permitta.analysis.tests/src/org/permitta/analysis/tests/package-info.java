@NonNullByDefault
package org.permitta.analysis.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
