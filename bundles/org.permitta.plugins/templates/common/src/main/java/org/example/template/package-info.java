/** Template name, a plug-in for Permitta. */
@NonNullByDefault
package org.example.template;

import org.eclipse.jdt.annotation.NonNullByDefault;
