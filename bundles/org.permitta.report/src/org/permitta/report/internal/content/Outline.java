package org.permitta.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.permitta.core.Finding;
import org.permitta.core.Parameter;
import org.permitta.core.plot.Figure;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Stretch;
import org.permitta.report.internal.document.Block;
import org.permitta.report.internal.document.Block.Cell;
import org.permitta.report.internal.document.Block.Column;
import org.permitta.report.internal.document.Block.Level;
import org.permitta.report.internal.document.Block.Style;
import org.permitta.report.internal.document.Tone;

/** Collects a report's blocks, and numbers its sections and figures. */
final class Outline {
    /** In pixels. At this width the plots' lettering comes out about as large as the text. */
    private static final int FIGURE_WIDTH = 760;

    private static final int PLOT_HEIGHT = 255;
    private static final int TALL_PLOT_HEIGHT = 400;

    /** Room for a legend of several lines. */
    private static final int HEIGHT_PER_ENTRY = 12;

    private final List<Block> blocks = new ArrayList<>();
    private int sections;
    private int annexes;
    private int figures;

    List<Block> blocks() {
        return blocks;
    }

    void add(Block block) {
        blocks.add(block);
    }

    void section(String title) {
        add(new Block.Heading(Level.SECTION, ++sections + "  " + title));
    }

    void annex(String title) {
        add(new Block.Heading(Level.ANNEX, "Annex " + (char) ('A' + annexes++) + "  " + title));
    }

    void subsection(String title) {
        add(new Block.Heading(Level.SUBSECTION, title));
    }

    void text(String text) {
        add(new Block.Paragraph(text, Tone.PLAIN));
    }

    void aside(String text) {
        add(new Block.Paragraph(text, Tone.QUIET));
    }

    /** A figure for each plot, so that pages can break between them. A single point is not worth one. */
    void plots(List<Plot> plots) {
        for (Plot plot : plots) {
            if (plot.heatMap().isEmpty() && plot.series().stream().allMatch(series -> series.size() < 2)) {
                continue;
            }
            boolean tall = plot.kind() != Plot.Kind.GRAPH || plot.heatMap().isPresent();
            long entries = plot.series().size()
                    + plot.stretches().stream().map(Stretch::label).distinct().count();
            int legend = HEIGHT_PER_ENTRY * Math.clamp(entries - 3, 0, 10);
            Figure figure =
                    Figure.of(plot.withCaption(""), FIGURE_WIDTH, tall ? TALL_PLOT_HEIGHT : PLOT_HEIGHT + legend);
            String title = plot.title().isEmpty() ? "" : " " + plot.title() + ".";
            add(new Block.Picture(figure, ("Figure " + ++figures + "." + title + " " + plot.caption()).strip()));
        }
    }

    /** Names with their values; nothing if there are none. */
    void pairs(List<List<Cell>> rows) {
        if (!rows.isEmpty()) {
            add(new Block.Grid(List.of(new Column("", Style.LABEL, 0.38), new Column("", Style.TEXT, 0.62)), rows));
        }
    }

    void parameters(List<Parameter> parameters) {
        pairs(parameters.stream()
                .map(figure -> pair(figure.label(), figure.valueText()))
                .distinct()
                .toList());
    }

    void findings(List<Finding> findings) {
        if (!findings.isEmpty()) {
            add(new Block.Grid(
                    List.of(new Column("", Style.LABEL, 0.2), new Column("", Style.TEXT, 0.8)),
                    findings.stream().map(Outline::row).distinct().toList()));
        }
    }

    static List<Cell> pair(String name, String value) {
        return List.of(Cell.of(name), Cell.of(value));
    }

    private static List<Cell> row(Finding finding) {
        Tone tone = switch (finding.severity()) {
            case NOTE -> Tone.QUIET;
            case WARNING -> Tone.CAUTION;
            case FAILURE -> Tone.BAD;
        };
        String severity = Formats.capitalised(finding.severity().name().toLowerCase(Locale.ROOT));
        String where = finding.bands().isEmpty() ? "" : "\nAt " + Formats.bands(finding.bands()) + ".";
        String kind = finding.severity() == Finding.Severity.NOTE ? severity : severity + "\n" + finding.code();
        return List.of(new Cell(kind, tone), Cell.of(finding.text() + where));
    }
}
