/** The dialogs of the menus. */
@NonNullByDefault
package org.permitta.workbench.internal.dialog;

import org.eclipse.jdt.annotation.NonNullByDefault;
