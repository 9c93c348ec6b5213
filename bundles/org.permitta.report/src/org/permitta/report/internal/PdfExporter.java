package org.permitta.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.permitta.core.Finding;
import org.permitta.core.analysis.Analysis;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;
import org.permitta.report.internal.content.Report;
import org.permitta.report.internal.content.ReportSettings;
import org.permitta.report.internal.pdf.PdfWriter;

/** The test report as PDF. */
@Component
public final class PdfExporter implements Exporter {
    private static final Setting<String> PAPER =
            Setting.choice("paper", "Paper", List.of("a4", "letter"), "The size of the pages.");
    private static final Descriptor DESCRIPTOR = ReportSettings.addTo(
            Descriptor.of("pdf", "Test report (PDF)", "A report with the items of ASTM D5568, plots and every value.")
                    .withSettings(PAPER));

    private final Catalog catalog;
    private final Analysis analysis;

    /** Called by the component runtime. */
    @Activate
    public PdfExporter(@Reference Catalog catalog, @Reference Analysis analysis) {
        this.catalog = catalog;
        this.analysis = analysis;
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public List<String> extensions() {
        return List.of("pdf");
    }

    @Override
    public List<Finding> write(List<Result> results, Settings settings, OutputStream out) throws IOException {
        boolean letter = settings.get(PAPER).equals("letter");
        Report.Composed report = Report.compose(results, settings, this, catalog, analysis);
        List<Finding> findings = new ArrayList<>(report.findings());
        findings.addAll(PdfWriter.write(report.document(), letter, Renderers.first(catalog), out));
        return findings;
    }
}
