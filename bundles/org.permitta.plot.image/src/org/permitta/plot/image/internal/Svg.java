package org.permitta.plot.image.internal;

import java.awt.Dimension;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.permitta.core.plot.Figure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a figure as SVG through Batik. Text stays text. */
final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    private static final String FAMILY = "font-family";

    private Svg() {}

    static void write(Figure figure, Fonts fonts, OutputStream out) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null);
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(3);
            context.setImageHandler(new EmbeddedPng());
            context.setIDGenerator(new Ids(figure));
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setFont(fonts.plain());
            graphics.setSVGCanvasSize(new Dimension(figure.width(), figure.height()));
            new FigurePainter(figure, graphics, fonts).paint();
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
            nameFonts(root);
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** The viewer may lack DejaVu; Verdana has much the same widths. */
    private static void nameFonts(Element root) {
        NodeList elements = root.getElementsByTagName("*");
        for (int i = elements.getLength() - 1; i >= 0; i--) {
            ((Element) elements.item(i)).removeAttribute(FAMILY);
        }
        root.setAttribute(FAMILY, "'DejaVu Sans', Verdana, sans-serif");
    }

    /** Ids that differ from figure to figure, so that several can stand in one HTML page. */
    @NonNullByDefault(false)
    private static final class Ids extends SVGIDGenerator {
        private final String suffix;

        Ids(Figure figure) {
            int hash = figure.plots().stream()
                    .map(plot -> plot.title() + plot.caption() + plot.series().size())
                    .toList()
                    .hashCode();
            suffix = "-" + figure.width() + "x" + figure.height() + "-" + Integer.toHexString(hash);
        }

        @Override
        public String generateID(String prefix) {
            return super.generateID(prefix) + suffix;
        }
    }

    /** Batik's own PNG encoder is in a further library, and Java has one. */
    @NonNullByDefault(false)
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) {
            try {
                ImageIO.write(image, "png", out);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
