package org.permitta.export.solvers.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Finding;
import org.permitta.core.Property;
import org.permitta.core.Spectrum;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;
import org.permitta.export.Numbers;
import org.permitta.export.Provenance;

/** Altair Feko's XML material database, with one material. */
@Component
public final class FekoExporter implements Exporter {
    private static final Descriptor DESCRIPTOR = Descriptor.of(
                    "feko", "Altair Feko", "An XML medium with ε′, μ′ and their loss tangents at each frequency.")
            .withSettings(SolverFile.FITTED, SolverFile.POLES_IF_FITTED, SolverFile.NAME);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public List<String> extensions() {
        return List.of("xml");
    }

    @Override
    public List<Finding> write(List<Result> results, Settings settings, OutputStream out) throws IOException {
        SolverFile file = new SolverFile("Feko", results, settings).fittedIfAsked();
        file.requirePassive();
        file.require(Property.EPS_REAL, real -> real > 0, "ε′ above zero, since it takes the loss as a tangent");
        file.require(Property.MU_REAL, real -> real > 0, "μ′ above zero, since it takes the loss as a tangent");
        int[] points = file.points();
        Writer text = SolverFile.writer(out);
        try {
            write(file, points, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
        } catch (XMLStreamException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
        text.flush();
        return file.findings();
    }

    private static void write(SolverFile file, int[] points, XMLStreamWriter xml) throws XMLStreamException {
        Spectrum values = file.values();
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        // Two hyphens together would end the comment.
        xml.writeComment("\n" + String.join("\n", file.provenance()).replaceAll("-(?=-)", "- ") + "\n");
        xml.writeCharacters("\n");
        xml.writeStartElement("materialDB");
        xml.writeAttribute("creator", "Permitta");
        xml.writeAttribute("date", LocalDate.now(ZoneOffset.UTC).toString());
        xml.writeAttribute("version", "1.0");
        xml.writeCharacters("\n  ");
        xml.writeStartElement("material");
        xml.writeAttribute("name", Provenance.oneLine(file.name()));
        for (int i : points) {
            xml.writeCharacters("\n    ");
            xml.writeEmptyElement("dataPoint");
            xml.writeAttribute("freq", Numbers.text(values.frequencies().hz(i)));
            xml.writeAttribute("permittivity", Numbers.text(values.get(Property.EPS_REAL, i)));
            xml.writeAttribute("diel_loss_tangent", Numbers.text(values.get(Property.TAN_DELTA, i)));
            xml.writeAttribute("permeability", Numbers.text(values.get(Property.MU_REAL, i)));
            xml.writeAttribute(
                    "mag_loss_tangent",
                    Numbers.text(values.get(Property.MU_LOSS, i) / values.get(Property.MU_REAL, i)));
        }
        xml.writeCharacters("\n  ");
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.writeEndElement();
        xml.writeCharacters("\n");
        xml.close();
    }
}
