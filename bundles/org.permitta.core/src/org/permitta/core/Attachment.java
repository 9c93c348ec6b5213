package org.permitta.core;

import java.util.function.Supplier;

/**
 * A file that a step offers for saving, such as a calibration.
 *
 * @param label what it is, for people
 * @param extension the ending of its name, without the dot
 * @param content makes the bytes, when they are asked for
 */
public record Attachment(String label, String extension, Supplier<byte[]> content) {}
