package org.permitta.plot.image.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Finding;
import org.permitta.core.analysis.Result;
import org.permitta.core.io.Exporter;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/** Writes the plots of results as PNG. */
@Component(service = Exporter.class)
public final class PngExporter implements Exporter {
    private static final Setting<Integer> SCALE = Setting.integer(
                    "image-scale", "Scale", 1, 6, "Image pixels for each pixel of the figure: 2 gives 192 to the inch.")
            .orElse("2");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("png", "Plot as PNG", "The curves with their uncertainty bands, as an image.")
                .withSettings(
                        ResultFigure.PANELS, ResultFigure.LOG_AXES, ResultFigure.WIDTH, ResultFigure.HEIGHT, SCALE);
    }

    @Override
    public List<String> extensions() {
        return List.of("png");
    }

    @Override
    public List<Finding> write(List<Result> results, Settings settings, OutputStream out) throws IOException {
        new JFreeChartRenderer().writePng(ResultFigure.of(results, settings), settings.get(SCALE), out);
        return List.of();
    }
}
