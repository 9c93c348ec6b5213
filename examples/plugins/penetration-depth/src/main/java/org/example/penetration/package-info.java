/** An example of a tool that is registered in plugin.xml. */
@NonNullByDefault
package org.example.penetration;

import org.eclipse.jdt.annotation.NonNullByDefault;
