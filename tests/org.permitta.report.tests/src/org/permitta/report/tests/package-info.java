@NonNullByDefault
package org.permitta.report.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
