/** Forms that are generated from what a plug-in declares. */
@NonNullByDefault
package org.permitta.workbench.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
