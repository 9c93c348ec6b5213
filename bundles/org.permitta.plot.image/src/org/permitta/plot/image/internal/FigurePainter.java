package org.permitta.plot.image.internal;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.permitta.core.plot.Figure;
import org.permitta.core.plot.Plot;
import org.permitta.plot.scene.Heading;
import org.permitta.plot.scene.Pen;
import org.permitta.plot.scene.Scene;

/** Lays a figure out. Plots that agree on their legend or their caption share one. */
final class FigurePainter {
    private static final int MARGIN = 12;
    private static final int RIGHT = 16;
    private static final int GAP = 6;

    private final Figure figure;
    private final AwtPen pen;
    private final List<Heading.Entry> sharedLegend;
    private final String sharedCaption;

    FigurePainter(Figure figure, Graphics2D graphics, Fonts fonts) {
        this.figure = figure;
        pen = new AwtPen(graphics, fonts);
        List<List<Heading.Entry>> legends = figure.plots().stream()
                .map(Heading::legend)
                .sorted(Comparator.comparingInt(legend -> -legend.size()))
                .toList();
        List<Heading.Entry> union =
                legends.stream().flatMap(List::stream).distinct().toList();
        boolean agree =
                legends.size() > 1 && legends.stream().allMatch(legend -> Heading.covers(legends.getFirst(), legend));
        sharedLegend = agree ? union : List.of();
        List<String> captions = figure.plots().stream()
                .map(Plot::caption)
                .filter(text -> !text.isEmpty())
                .toList();
        sharedCaption = captions.size() > 1 && captions.stream().distinct().count() == 1 ? captions.getFirst() : "";
    }

    void paint() {
        Graphics2D graphics = pen.graphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.box(Pen.PAPER, 1, -1, -1, figure.width() + 2, figure.height() + 2);
        int width = figure.width() - 2 * MARGIN;
        double top = MARGIN + title(width);
        if (!sharedLegend.isEmpty()) {
            top += new Heading("", sharedLegend, Optional.empty()).paint(pen, MARGIN, top, width) + GAP;
        }
        double bottom = figure.height() - GAP;
        bottom -= caption(sharedCaption, MARGIN, bottom, width);
        int rowHeight = (int) (bottom - top) / figure.rows();
        int cellWidth = width / figure.columns();
        int axisRoom = figure.plots().stream()
                .mapToInt(plot -> ChartPanel.left(pen, Scene.of(plot, cellWidth, rowHeight - ChartPanel.BOTTOM - 30)))
                .max()
                .orElseThrow();
        for (int n = 0; n < figure.plots().size(); n++) {
            int x = n % figure.columns() * cellWidth;
            // The last plot takes what is left of its row.
            int room = n == figure.plots().size() - 1 ? width - x : cellWidth;
            cell(
                    figure.plots().get(n),
                    MARGIN + x,
                    (int) top + n / figure.columns() * rowHeight,
                    room,
                    rowHeight,
                    axisRoom);
        }
    }

    private double title(int width) {
        if (figure.title().isEmpty()) {
            return 0;
        }
        double enlarged = 1.3;
        Graphics2D graphics = (Graphics2D) pen.graphics().create();
        graphics.translate(MARGIN, MARGIN);
        graphics.scale(enlarged, enlarged);
        new AwtPen(graphics, pen.fonts()).text(pen.fitted(figure.title(), width / enlarged, true), 0, 0, Pen.INK, true);
        graphics.dispose();
        return enlarged * pen.lineHeight() + GAP;
    }

    private void cell(Plot plot, int x, int y, int width, int height, int axisRoom) {
        boolean axes = plot.kind() != Plot.Kind.SMITH;
        int left = x + (axes ? axisRoom : 0);
        int areaWidth = x + width - RIGHT - left;
        Heading heading =
                new Heading(plot.title(), sharedLegend.isEmpty() ? Heading.legend(plot) : List.of(), plot.heatMap());
        int top = y + (int) heading.paint(pen, left, y, areaWidth) + 3;
        double bottom = y + height - GAP;
        bottom -= caption(sharedCaption.isEmpty() ? plot.caption() : "", left, bottom, areaWidth);
        ChartPanel.draw(pen, Scene.of(plot, areaWidth, (int) bottom - top - (axes ? ChartPanel.BOTTOM : 0)), left, top);
    }

    /** Writes upwards from the bottom, and returns the height used. */
    private double caption(String text, double left, double bottom, double width) {
        List<String> lines = Heading.wrap(pen, text, width);
        for (int n = 0; n < lines.size(); n++) {
            pen.text(lines.get(n), left, bottom - (lines.size() - n) * pen.lineHeight(), Pen.GREY, false);
        }
        return lines.size() * pen.lineHeight();
    }
}
