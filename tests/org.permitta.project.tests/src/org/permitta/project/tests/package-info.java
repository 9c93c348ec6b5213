@NonNullByDefault
package org.permitta.project.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
