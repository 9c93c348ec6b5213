/** The exporters of the test report. */
@NonNullByDefault
package org.permitta.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
