package org.permitta.report.internal;

import java.io.IOException;
import java.io.OutputStream;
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
import org.permitta.core.setting.Settings;
import org.permitta.report.internal.content.Report;
import org.permitta.report.internal.content.ReportSettings;
import org.permitta.report.internal.html.HtmlWriter;

/** The test report as one self-contained web page. */
@Component
public final class HtmlExporter implements Exporter {
    private static final Descriptor DESCRIPTOR = ReportSettings.addTo(
            Descriptor.of("html", "Test report (web page)", "The same report as one page that needs no other file."));

    private final Catalog catalog;
    private final Analysis analysis;

    /** Called by the component runtime. */
    @Activate
    public HtmlExporter(@Reference Catalog catalog, @Reference Analysis analysis) {
        this.catalog = catalog;
        this.analysis = analysis;
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public List<String> extensions() {
        return List.of("html", "htm");
    }

    @Override
    public List<Finding> write(List<Result> results, Settings settings, OutputStream out) throws IOException {
        Report.Composed report = Report.compose(results, settings, this, catalog, analysis);
        HtmlWriter.write(report.document(), Renderers.first(catalog), out);
        return report.findings();
    }
}
