/** The widgets and services that all perspectives share. */
@NonNullByDefault
package org.permitta.workbench.internal.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
