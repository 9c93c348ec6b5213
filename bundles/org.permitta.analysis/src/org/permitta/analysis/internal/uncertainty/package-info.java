/** Propagates uncertainty by running the pipeline on perturbed inputs. */
@NonNullByDefault
package org.permitta.analysis.internal.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
