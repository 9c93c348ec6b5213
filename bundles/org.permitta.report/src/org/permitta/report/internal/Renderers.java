package org.permitta.report.internal;

import org.permitta.core.InputException;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.plot.ImageRenderer;

/** Finds what draws a report's plots. */
final class Renderers {
    private Renderers() {}

    static ImageRenderer first(Catalog catalog) {
        return catalog.all(ImageRenderer.class).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "A report needs an image renderer for its plots, and none is installed; reinstall Permitta."));
    }
}
