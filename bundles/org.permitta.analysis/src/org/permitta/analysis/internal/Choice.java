package org.permitta.analysis.internal;

import java.util.Optional;
import org.permitta.core.method.Extraction;

/**
 * A method that has been run, with what automatic choice has to add.
 *
 * @param reason what was chosen and why; empty if the user chose
 */
record Choice(Run run, Extraction extraction, Optional<String> reason) {}
