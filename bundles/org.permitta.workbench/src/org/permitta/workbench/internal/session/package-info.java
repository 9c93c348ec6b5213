/** What is open and what is being computed from it. Used on the UI thread; it holds no widgets. */
@NonNullByDefault
package org.permitta.workbench.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
