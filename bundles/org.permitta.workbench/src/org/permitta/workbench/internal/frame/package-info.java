/** The window around the perspectives: menus, files, the project tree and the start page. */
@NonNullByDefault
package org.permitta.workbench.internal.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
