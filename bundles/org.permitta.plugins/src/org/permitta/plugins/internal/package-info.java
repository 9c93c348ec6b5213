/** Installs plug-ins, explains those that fail, and writes new plug-in projects. */
@NonNullByDefault
package org.permitta.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
