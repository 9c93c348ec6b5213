@NonNullByDefault
package org.permitta.plugins.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
