package org.permitta.export.solvers.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Finding;
import org.permitta.core.Spectrum;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;
import org.permitta.export.Numbers;
import org.permitta.models.Quantity;

/** A structure macro for CST Studio Suite, which defines a material from a list of dispersion values. */
@Component
public final class CstExporter implements Exporter {
    private static final Descriptor DESCRIPTOR = Descriptor.of(
                    "cst",
                    "CST Studio Suite",
                    "A VBA macro that creates the material from its values at each frequency.")
            .withSettings(SolverFile.FITTED, SolverFile.POLES_IF_FITTED, SolverFile.NAME);

    private static final double GHZ = 1e9;

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public List<String> extensions() {
        return List.of("mcs", "bas");
    }

    @Override
    public List<Finding> write(List<Result> results, Settings settings, OutputStream out) throws IOException {
        SolverFile file = new SolverFile("CST", results, settings).fittedIfAsked();
        file.requirePassive();
        int[] points = file.points();
        Writer text = SolverFile.writer(out);
        for (String line : file.provenance()) {
            // In VBA a comment that ends in an underscore would swallow the next line.
            text.write("' " + line + (line.strip().endsWith("_") ? "." : "") + "\r\n");
        }
        text.write("Sub Main\r\nWith Material\r\n");
        call(text, "Reset");
        call(text, "Name", file.plainName());
        call(text, "FrqType", "all");
        call(text, "Type", "Normal");
        call(text, "MaterialUnit", "Frequency", "GHz");
        call(text, "Epsilon", "1");
        call(text, "Mu", "1");
        dispersion(text, "Eps", Quantity.EPS, file.values(), points);
        if (file.values().hasMu()) {
            dispersion(text, "Mu", Quantity.MU, file.values(), points);
        }
        call(text, "Create");
        text.write("End With\r\nEnd Sub\r\n");
        text.flush();
        return file.findings();
    }

    private static void dispersion(Writer text, String suffix, Quantity quantity, Spectrum values, int[] points)
            throws IOException {
        call(text, "DispModel" + suffix, "None");
        call(text, "DispersiveFittingScheme" + suffix, "Nth Order");
        call(text, "DispersiveFittingFormat" + suffix, "Real_Imag");
        for (int i : points) {
            call(
                    text,
                    "AddDispersionFittingValue" + suffix,
                    Numbers.text(values.frequencies().hz(i) / GHZ),
                    Numbers.text(values.get(quantity.real(), i)),
                    Numbers.text(values.get(quantity.loss(), i)),
                    "1.0");
        }
        call(text, "UseGeneralDispersion" + suffix, "True");
    }

    private static void call(Writer text, String member, String... arguments) throws IOException {
        String quoted = arguments.length == 0 ? "" : " \"" + String.join("\", \"", arguments) + "\"";
        text.write("    ." + member + quoted + "\r\n");
    }
}
