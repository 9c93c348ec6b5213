package org.permitta.core.instrument;

import org.permitta.core.analysis.Options;
import org.permitta.core.setting.Settings;

/**
 * What the user was asked to connect. The simulated analyser connects it by itself; a real one takes no notice.
 *
 * @param role the role of the input being measured, such as {@code sweep}, {@code empty} or {@code trl.line}
 * @param measurement the measurement's settings, for its fixture and lengths
 */
public record Subject(String role, Settings measurement) {
    /** The specimen, with nothing said about it. */
    public static final Subject SPECIMEN = new Subject(Options.SWEEP.role(), Settings.NONE);
}
