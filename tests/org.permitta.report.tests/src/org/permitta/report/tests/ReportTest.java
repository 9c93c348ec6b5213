package org.permitta.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.permitta.core.Finding;
import org.permitta.core.Frequencies;
import org.permitta.core.Progress;
import org.permitta.core.Sweep;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.io.Exporter;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.line.Fixture;
import org.permitta.testkit.Cascade;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportTest {
    private static final Frequencies BAND = Frequencies.linear(1e9, 6e9, 51);
    private static final Cascade LINE = Cascade.in(Fixture.parse("coax-7mm"));
    private static final String CLAIM = "The data reduction and this report follow ASTM D5568-95.";
    private static final String NO_CLAIM = "This report does not claim to follow ASTM D5568.";

    private final BundleContext context = FrameworkUtil.getBundle(getClass()).getBundleContext();
    private final Analysis analysis = context.getService(context.getServiceReference(Analysis.class));
    private final Catalog catalog = context.getService(context.getServiceReference(Catalog.class));
    private final SweepFiles files = context.getService(context.getServiceReference(SweepFiles.class));
    private final List<Finding> findings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "html"})
    void everyItemOfSectionTwelveIsInTheText(String format) throws Exception {
        Measurement measurement = complete().with("compared", "nist,nrw,probe").with("comparison", "yes");
        String text = text(format, measurement);
        assertContains(
                text,
                "Corrected for Air gap",
                "12.1.1 Operator Bench 2",
                "12.1.1 Date and time of measurement 2026-03-01 09:30 UTC",
                "12.1.2 Type of calibration TRL, 7 mm kit",
                "12.1.3 Start and stop frequencies 1 GHz to 6 GHz",
                "12.1.3 Number of points 51",
                "12.1.3 Averaging factor 256",
                "12.1.3 Type of frequency sweep stepped; linear, in steps of 100 MHz",
                "12.1.3 System impedance 50 Ω",
                // 59.9585 Ω × ln(7/3.04)/√1.000536, and 1/√1.000536.
                "12.1.3 Line impedance 50.00 Ω",
                "12.1.3 Relative velocity factor 0.99973",
                "12.1.4 Computational algorithm NIST",
                "12.1.5 Permittivity of air Air check 1: before.s2p, 2026-03-01 09:00",
                "Air check 2: after.s2p, 2026-03-01 10:00",
                "12.1.6 Specimen identification Ring 7",
                "12.1.7 Specimen dimensions and uncertainties Length 5.000 ± 0.020 mm",
                "Specimen's bore 3.060 ± 0.010 mm",
                "Specimen's diameter 6.970 ± 0.010 mm",
                "12.1.8 Type of specimen holder Coaxial line (coax-7mm)",
                "12.1.8 Holder: fixed or movable thread Movable thread",
                "12.1.9 Holder dimensions and uncertainties Centre conductor diameter 3.0400 ± 0.0030 mm",
                "Outer conductor diameter 7.0000 ± 0.0030 mm",
                "reference planes 50.000 ± 0.010 mm",
                "12.1.10 Specimen fit Snug on both conductors",
                "12.1.10 Location in the holder 10 mm from the plane of port 1, 35 mm from that of port 2",
                "12.1.11 Estimated gap sizes Gap at the inner conductor 0.01 mm Gap at the outer conductor 0.015 mm",
                "12.1.11 How the gaps were estimated Air gauge",
                "12.1.12 Permittivity and permeability At each frequency: see Annex A",
                "Uncertainty budget",
                "Method comparison",
                "Nicolson-Ross-Weir",
                "Methods that gave no result",
                measurement.source("sweep").orElseThrow().sha256(),
                "org.permitta.method.nist",
                "ε = ε′ − jε″",
                CLAIM);
        assertFalse(text.contains("Missing"), text);
        String values = text.substring(text.lastIndexOf("Annex A"), text.lastIndexOf("Annex B"));
        String air = text.substring(text.lastIndexOf("Annex B"));
        for (int i = 0; i < BAND.size(); i++) {
            String frequency = String.format(Locale.ROOT, " %.3f ", BAND.hz(i) / 1e9);
            // Series capacitors: G = 0.010852 and M = 0.823201 make the 4 − j0.2 that was measured 4.164.
            assertContains(values, frequency + "4.16");
            assertEquals(3, air.split(frequency + "1\\.0005").length, frequency);
        }
    }

    @Test
    void whatWasNotSuppliedIsShownAsMissing() throws Exception {
        String text = text("html", bare());
        assertContains(
                text,
                NO_CLAIM,
                "Operator Missing",
                "Type of calibration Missing",
                "Averaging factor Missing",
                "Permittivity of air Missing",
                "Specimen fit Missing",
                "Estimated gap sizes Missing");
        assertEquals("report-incomplete", findings.getFirst().code());
    }

    @Test
    void anyDepartureWithdrawsTheClaim() throws Exception {
        assertContains(
                text("html", complete().with("method", "nrw")), NO_CLAIM, "is not one of its iterative algorithms");
        assertContains(
                text("html", complete().with("verify.empty-2", air("before.s2p", 0.05, "10:00"))),
                NO_CLAIM,
                "Air was measured once");
        assertContains(text("html", complete().with("specimen-outer-diameter", "")), NO_CLAIM, "missing under 12.1.11");
        assertContains(text("html", complete().with("rows", "11")), NO_CLAIM, "lists 11 of the 51 frequencies");
        Source drifted = air("after.s2p", 0.0503, "10:00");
        assertContains(text("html", complete().with("verify.empty-2", drifted)), NO_CLAIM, "Failure");
        Source early = air("after.s2p", 0.0500002, "09:10");
        assertContains(text("html", complete().with("verify.empty-2", early)), NO_CLAIM, "between the first");
    }

    @Test
    void attachedToolsAreReportedEvenIfOneIsNotInstalled() throws Exception {
        assertContains(
                text("html", bare().with("tools", "shielding,not-installed")),
                "Shielding effectiveness",
                "is not the measured S11",
                "not-installed could not be run");
    }

    @Test
    void usersTextStaysTextAndThePageLoadsNothing() throws Exception {
        String name = "<b>x</b> =1+1 \"q\" 'r' &amp;\n</title><script>alert(1)</script>";
        Document page = parse(write("html", bare().with("specimen", name).with("operator", name)));
        assertEquals(name, page.getElementsByTagName("h1").item(0).getTextContent());
        String foreign =
                "//b | //script | //link | //@src[not(starts-with(., 'data:'))] | //@href[not(starts-with(., '#'))]";
        assertEquals("0", XPathFactory.newDefaultInstance().newXPath().evaluate("count(" + foreign + ")", page));
        assertTrue(page.getElementsByTagName("img").getLength() >= 3);
    }

    @Test
    void pdfKeepsAnyTextOnItsPages() throws Exception {
        Measurement awkward = bare().with("specimen", "<b>x</b> 試料 😀\u0007\tשלום " + "W".repeat(200))
                .with("fit-notes", "snug, then tight\n".repeat(120));
        String text = text("pdf", awkward);
        assertContains(text, "<b>x</b> [U+8A66][U+6599]");
        assertEquals(2 * 120 + 1, text.split("then tight").length);
        assertTrue(findings.stream().anyMatch(finding -> finding.code().equals("font-lacks-characters")));
    }

    private Measurement bare() {
        return specimen(ring());
    }

    private Measurement specimen(Sweep sweep) {
        return Measurement.of(files.toSource("ring.s2p", sweep))
                .with("fixture", "coax-7mm")
                .with("length", "5mm")
                .with("holder-length", "50mm")
                .with("offset1", "10mm")
                .with("method", "nist")
                .with("comparison", "no");
    }

    private static Sweep ring() {
        return LINE.line(0.01)
                .slab(new Complex(4, -0.2), Complex.ONE, 0.005)
                .line(0.035)
                .sweep(BAND);
    }

    private Measurement complete() {
        return specimen(ring().withMetadata(Sweep.TIME, "2026-03-01T09:30:00Z")
                        .withMetadata(Sweep.AVERAGING, "256")
                        .withMetadata(Sweep.IMPEDANCE, "50"))
                .with("operator", "Bench 2")
                .with("specimen", "Ring 7")
                .with("calibration-notes", "TRL, 7 mm kit")
                .with("sweep-type", "stepped")
                .with("specimen-length-uncertainty", "0.02mm")
                .with("fixture-uncertainty", "0.003mm")
                .with("specimen-inner-diameter", "3.06mm")
                .with("specimen-outer-diameter", "6.97mm")
                .with("holder-notes", "Movable thread")
                .with("fit-notes", "Snug on both conductors")
                .with("gap-notes", "Air gauge")
                .with("verify.empty", air("before.s2p", 0.05, "09:00"))
                .with("verify.empty-2", air("after.s2p", 0.0500002, "10:00"));
    }

    private Source air(String name, double length, String time) {
        Instant measured = Instant.parse("2026-03-01T" + time + ":00Z");
        Sweep sweep = LINE.line(length).sweep(BAND).withMetadata(Sweep.TIME, measured.toString());
        return files.toSource(name, sweep).withTime(measured);
    }

    private byte[] write(String format, Measurement measurement) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        findings.addAll(catalog.get(Exporter.class, format)
                .write(List.of(analysis.extract(measurement, Progress.NONE)), measurement.settings(), out));
        return out.toByteArray();
    }

    /** The report's words, with single spaces between them. */
    private String text(String format, Measurement measurement) throws Exception {
        byte[] bytes = write(format, measurement);
        return (format.equals("pdf") ? pdfText(bytes) : htmlText(bytes)).replaceAll("\\s+", " ");
    }

    private static String pdfText(byte[] bytes) throws IOException {
        PDFTextStripper withinMargins = new PDFTextStripper() {
            @Override
            @NonNullByDefault(false)
            protected void processTextPosition(TextPosition letter) {
                assertTrue(letter.getX() > 50 && letter.getEndX() < letter.getPageWidth() - 50, "beyond a side");
                assertTrue(
                        letter.getY() > 50 && letter.getY() < letter.getPageHeight() - 25, "beyond the head or foot");
                super.processTextPosition(letter);
            }
        };
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            return withinMargins.getText(pdf);
        }
    }

    private static String htmlText(byte[] bytes) throws Exception {
        Document page = parse(bytes);
        NodeList cells = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate("//td | //th", page, XPathConstants.NODESET);
        for (int i = cells.getLength() - 1; i >= 0; i--) {
            cells.item(i).setTextContent(cells.item(i).getTextContent() + " ");
        }
        return page.getElementsByTagName("body").item(0).getTextContent();
    }

    /** The page is well-formed XML too, so a strict parser shows any markup that slipped in. */
    private static Document parse(byte[] html) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(html));
    }

    private static void assertContains(String text, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), () -> "No '" + phrase + "' in: " + text);
        }
    }
}
