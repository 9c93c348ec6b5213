package org.permitta.core.plot;

/** A labelled point, in SI units. The default scale includes it. */
public record Marker(double x, double y, String label) {}
