@NonNullByDefault
package org.permitta.product.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
