package org.permitta.workbench.internal.setup;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.permitta.core.analysis.Options;
import org.permitta.core.analysis.Preparation;
import org.permitta.core.correction.MaterialCorrection;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Settings;
import org.permitta.workbench.internal.session.Results;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.Guide;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Notice;
import org.permitta.workbench.internal.ui.Pane;
import org.permitta.workbench.internal.ui.Shown;
import org.permitta.workbench.internal.ui.Ui;

/** A drawing of the fixture that follows the fields. */
public final class DrawingView {
    private final Desk desk;
    private final Pane pane;
    private final Canvas canvas;
    private final Label caption;
    private final Shown shown = new Shown();
    private Consumer<Pen> drawing = pen -> {};

    @Inject
    public DrawingView(Composite parent, Desk desk) {
        this.desk = desk;
        pane = new Pane(parent, desk);
        GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 0).applyTo(pane.content());
        canvas = Ui.fill(new Canvas(pane.content(), SWT.DOUBLE_BUFFERED));
        canvas.addListener(
                SWT.Paint,
                event -> drawing.accept(new Pen(
                        event.gc, canvas.getClientArea(), desk.preferences().unit(Dimension.LENGTH))));
        caption = Ui.named(Ui.hint(pane.content(), ""), "drawing caption");
        caption.setAlignment(SWT.CENTER);
        desk.updates().subscribe(pane.control(), this::refresh);
    }

    private void refresh() {
        Optional<Fixture> chosen = desk.results().fixture();
        if (chosen.isEmpty()) {
            pane.show(Notice.of(
                    Icon.SPECIMEN,
                    "No fixture yet",
                    "The holder, the specimen and the reference planes are drawn here to scale."));
            return;
        }
        pane.showContent();
        Fixture fixture = chosen.get();
        Settings settings = desk.results().settings();
        Optional<Placement> placement = desk.results()
                .preparation()
                .value()
                .flatMap(Preparation::placement)
                .or(() -> typed(settings));
        boolean isFound =
                settings.has(Options.HOLDER_LENGTH) && !settings.has(Options.OFFSET1) && !settings.has(Options.OFFSET2);
        Gaps gaps = Gaps.of(fixture, settings, desk.descriptors(MaterialCorrection.class));
        if (shown.changed(
                gaps,
                fixture,
                placement,
                isFound,
                Guide.hasSweep(desk),
                desk.activity().generation())) {
            drawing = switch (fixture.kind()) {
                case PROBE -> pen -> Sketches.probe(pen, fixture.probeSize());
                case CAVITY -> Sketches::cavity;
                case COAX, WAVEGUIDE, FREE_SPACE -> pen -> new LineDrawing(pen, fixture, placement, gaps).draw();
            };
            Ui.say(
                    caption,
                    captionOf(fixture, placement, isFound)
                            + (placement.isPresent() && gaps.exist() ? captionOf(gaps) : ""));
            canvas.redraw();
        }
    }

    /** The position as far as it is typed; where the data have yet to say, the middle of the holder. */
    private static Optional<Placement> typed(Settings settings) {
        return Results.readable(settings, Options.LENGTH).map(length -> {
            Optional<Double> front = Results.readable(settings, Options.OFFSET1);
            Optional<Double> back = Results.readable(settings, Options.OFFSET2);
            Optional<Double> room =
                    Results.readable(settings, Options.HOLDER_LENGTH).map(holder -> holder - length);
            double offset1 = front.or(() -> room.map(free -> free - back.orElse(free / 2)))
                    .orElse(0.0);
            return new Placement(
                    length,
                    offset1,
                    back.or(() -> room.map(free -> free - offset1)).orElse(0.0));
        });
    }

    private String captionOf(Gaps gaps) {
        String widths = DoubleStream.of(gaps.inner(), gaps.outer())
                .filter(gap -> gap > 0)
                .mapToObj(gap -> Dimension.LENGTH.format(gap, desk.preferences().unit(Dimension.LENGTH)))
                .collect(Collectors.joining(" inside and "));
        return "\nAir, drawn wide enough to see: " + widths
                + (gaps.inner() > 0 && gaps.outer() > 0 ? " outside." : ".");
    }

    private String captionOf(Fixture fixture, Optional<Placement> placement, boolean isFound) {
        if (!fixture.kind().isLine()) {
            return fixture.probeSize().isPresent() ? "Section; the radii are to scale." : "A sketch, not to scale.";
        }
        if (placement.isEmpty()) {
            return "Enter the specimen's length to see it to scale.";
        }
        boolean isSized = fixture.coaxSize().isPresent() || fixture.guideSize().isPresent();
        String position = Guide.hasSweep(desk)
                ? " The position is found from the data."
                : " The position will be found from the data.";
        return (isSized ? "Section, to scale." : "Section; the lengths are to scale.") + (isFound ? position : "");
    }
}
