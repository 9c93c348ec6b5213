/** Makes services of the extensions declared in plugin.xml files, so that the host has one look-up. */
@NonNullByDefault
package org.permitta.extensions.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
