/** An example of a method that is registered as a Declarative Services component. */
@NonNullByDefault
package org.example.thicksample;

import org.eclipse.jdt.annotation.NonNullByDefault;
