@NonNullByDefault
package org.permitta.methods.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
