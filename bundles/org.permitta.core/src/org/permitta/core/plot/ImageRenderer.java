package org.permitta.core.plot;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.permitta.core.setting.Contribution;

/** Draws figures into files, with no display. It leaves the stream open. */
@ConsumerType
public interface ImageRenderer extends Contribution {
    /**
     * Writes a PNG image.
     *
     * @param scale image pixels for each pixel of the figure: 1 for a plain screen, 2 or 3 for print
     */
    void writePng(Figure figure, double scale, OutputStream out) throws IOException;

    /** Writes an SVG document in UTF-8 that refers to nothing outside itself. */
    void writeSvg(Figure figure, OutputStream out) throws IOException;
}
