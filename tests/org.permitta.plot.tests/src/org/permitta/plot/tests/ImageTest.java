package org.permitta.plot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Figure;
import org.permitta.core.plot.HeatMap;
import org.permitta.core.plot.ImageRenderer;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Contribution;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Settings;
import org.permitta.plot.figures.Palette;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ImageTest {
    private static <T extends Contribution> T service(Class<T> kind, String id) throws InvalidSyntaxException {
        BundleContext context = FrameworkUtil.getBundle(ImageTest.class).getBundleContext();
        return context.getServiceReferences(kind, null).stream()
                .map(context::getService)
                .filter(service -> service.descriptor().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static byte[] export(String id, Settings settings, Result... results) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        service(Exporter.class, id).write(List.of(results), settings, out);
        return out.toByteArray();
    }

    private static Document svg(Plot plot) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        service(ImageRenderer.class, "jfreechart").writeSvg(Figure.of(plot, 600, 400), out);
        return parse(out.toByteArray());
    }

    private static Document parse(byte[] svg) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg));
    }

    private static List<String> texts(Document svg) {
        NodeList texts = svg.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void aPngHasItsSizeAndEachMethodsColour() throws Exception {
        Settings settings = Settings.NONE.with("image-width", "500").with("image-height", "600");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                export("png", settings, Samples.result("nist", Samples.ramp(Samples.GRID, 2)))));
        assertEquals(List.of(1000, 1200), List.of(image.getWidth(), image.getHeight()));
        int[] pixels = image.getRGB(0, 0, 1000, 1200, null, 0, 1000);
        assertTrue(Arrays.stream(pixels)
                        .filter(pixel -> (pixel & 0xFFFFFF) == Palette.rgb("nist"))
                        .count()
                > 3 * 800);
        assertTrue(Arrays.stream(pixels).noneMatch(pixel -> (pixel & 0xFFFFFF) == Palette.rgb("nrw")));
    }

    @Test
    void anSvgHasPanelsOfMuOnlyWhereItWasMeasured() throws Exception {
        List<String> dielectric =
                texts(parse(export("svg", Settings.NONE, Samples.result("nist", Samples.ramp(Samples.GRID, 2)))));
        assertTrue(dielectric.containsAll(List.of("ε′", "ε″", "tan δ", "Frequency (GHz)")));
        assertFalse(dielectric.contains("μ′"));
        assertTrue(texts(parse(export("svg", Settings.NONE, Samples.result("nrw", Samples.magnetic()))))
                .containsAll(List.of("μ′", "μ″")));
    }

    @Test
    void aPanelOfMuThatWasNotMeasuredIsRefused() {
        Result result = Samples.result("nist", Samples.ramp(Samples.GRID, 2));
        InputException refused = assertThrows(
                InputException.class, () -> export("svg", Settings.NONE.with("panels", "mu-real"), result));
        assertEquals(Optional.of("panels"), refused.field());
    }

    @Test
    void aSpecimensNameStaysText() throws Exception {
        Document svg = parse(export(
                "svg", Settings.NONE, Samples.result("nrw", Samples.magnetic()).named("<b>x</b> &\n\u0001\"y\"")));
        assertTrue(texts(svg).contains("<b>x</b> & \"y\""));
        assertEquals(0, svg.getElementsByTagName("b").getLength());
    }

    @Test
    void aHeatMapIsEmbeddedWithItsScale() throws Exception {
        HeatMap map = HeatMap.of(Axis.of("Loss", Dimension.LEVEL), 11, Samples.GRID::hz, 5, j -> j, (i, j) -> -i * j)
                .withRange(-30, 0)
                .withContour(-10);
        Document svg = svg(Plot.map("Map", Axis.FREQUENCY, Axis.of("Layers"), map));
        assertTrue(texts(svg).containsAll(List.of("Loss (dB)", "≤−30", "−10 dB")));
        assertTrue(((Element) svg.getElementsByTagName("image").item(0))
                .getAttribute("xlink:href")
                .startsWith("data:image/png;base64,iVBOR"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1e-300, 1e300, Double.NaN, Double.NEGATIVE_INFINITY})
    void anyValueCanBeDrawn(double value) throws Exception {
        for (int points : new int[] {1, 30}) {
            Series series = Samples.curve(points, f -> value).withBand(i -> Math.abs(value));
            Plot plot = Samples.plot(series);
            for (Plot kind : List.of(
                    plot, plot.withLogarithmic(true, true), Plot.plane("", plot.y(), plot.y(), List.of(series)))) {
                assertTrue(texts(svg(kind)).contains("NRW"));
            }
        }
    }
}
