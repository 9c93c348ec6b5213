package org.permitta.plot.image.internal;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.InputException;
import org.permitta.core.plot.Figure;
import org.permitta.core.plot.ImageRenderer;
import org.permitta.core.setting.Descriptor;

/** Draws figures with JFreeChart. */
@Component(service = ImageRenderer.class)
public final class JFreeChartRenderer implements ImageRenderer {
    private static final double MOST_PIXELS = 50e6;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("jfreechart", "JFreeChart", "Draws plots into PNG and SVG files, with no display.");
    }

    @Override
    public void writePng(Figure figure, double scale, OutputStream out) throws IOException {
        long width = Math.round(figure.width() * scale);
        long height = Math.round(figure.height() * scale);
        if (width < 1 || height < 1 || (double) width * height > MOST_PIXELS) {
            throw InputException.of(
                    "An image of %d × %d pixels cannot be drawn; choose a size and scale that give from 1 to 50 million pixels.",
                    width, height);
        }
        Fonts fonts = Fonts.get();
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        new FigurePainter(figure, graphics, fonts).paint();
        graphics.dispose();
        try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", buffered);
        }
    }

    @Override
    public void writeSvg(Figure figure, OutputStream out) throws IOException {
        Svg.write(figure, Fonts.get(), out);
    }
}
