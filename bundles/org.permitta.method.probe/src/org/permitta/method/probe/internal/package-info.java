/** The open-ended coaxial probe: its models, its reference liquids and its calibration. */
@NonNullByDefault
package org.permitta.method.probe.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
