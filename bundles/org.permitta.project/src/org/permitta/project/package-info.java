/** The project file: raw data, settings and versions in one zip. */
@NonNullByDefault
package org.permitta.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
