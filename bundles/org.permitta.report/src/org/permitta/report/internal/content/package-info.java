/** What a report says. */
@NonNullByDefault
package org.permitta.report.internal.content;

import org.eclipse.jdt.annotation.NonNullByDefault;
