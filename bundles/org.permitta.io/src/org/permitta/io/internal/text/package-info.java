/** What the readers of text files share: lines, numbers, comments and the sweep being put together. */
@NonNullByDefault
package org.permitta.io.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
