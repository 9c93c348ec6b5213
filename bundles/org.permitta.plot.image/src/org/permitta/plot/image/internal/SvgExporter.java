package org.permitta.plot.image.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Finding;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Settings;

/** Writes the plots of results as SVG. */
@Component(service = Exporter.class)
public final class SvgExporter implements Exporter {

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "svg",
                        "Plot as SVG",
                        "The curves with their uncertainty bands, as a drawing that can be scaled and edited.")
                .withSettings(ResultFigure.PANELS, ResultFigure.LOG_AXES, ResultFigure.WIDTH, ResultFigure.HEIGHT);
    }

    @Override
    public List<String> extensions() {
        return List.of("svg");
    }

    @Override
    public List<Finding> write(List<Result> results, Settings settings, OutputStream out) throws IOException {
        new JFreeChartRenderer().writeSvg(ResultFigure.of(results, settings), out);
        return List.of();
    }
}
