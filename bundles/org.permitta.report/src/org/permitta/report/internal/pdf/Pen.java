package org.permitta.report.internal.pdf;

import java.util.List;

/** A typeface at a size in points. */
record Pen(Typeface face, float size) {
    private static final float LEADING = 1.32f;

    float lineHeight() {
        return LEADING * size;
    }

    float width(String line) {
        return face.width(line, size);
    }

    List<String> wrap(String text, float limit) {
        return face.wrap(text, size, limit);
    }

    /** The width of the text's longest line, unwrapped. */
    float naturalWidth(String text) {
        return (float) wrap(text, Float.MAX_VALUE).stream()
                .mapToDouble(this::width)
                .max()
                .orElse(0);
    }

    Pen sized(float points) {
        return new Pen(face, points);
    }
}
