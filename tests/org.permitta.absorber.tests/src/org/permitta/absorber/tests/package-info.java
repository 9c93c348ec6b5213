@NonNullByDefault
package org.permitta.absorber.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
