/** Tests for extraction methods: an independent model of a specimen, and the round trips that Permitta's own methods pass. */
@NonNullByDefault
@Version("1.0.0")
package org.permitta.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.annotation.versioning.Version;
