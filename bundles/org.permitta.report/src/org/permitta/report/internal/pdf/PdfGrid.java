package org.permitta.report.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.permitta.report.internal.document.Block;
import org.permitta.report.internal.document.Block.Cell;
import org.permitta.report.internal.document.Block.Style;
import org.permitta.report.internal.document.Tone;

/** Sets a table across the page and over as many pages as it takes, with its header on each. */
final class PdfGrid {
    static final int RULE_COLOUR = 0xD5DCE3;

    /** A table with more rows is set smaller, and striped rather than ruled. */
    private static final int LONG_TABLE = 40;

    /** A table up to this share of a page is not split. */
    private static final float KEPT_WHOLE = 0.25f;

    private static final float LONG_SCALE = 0.84f;
    private static final float SIDE_PADDING = 4;
    private static final float RULE = 0.4f;
    private static final float NARROWEST = 45;
    private static final float PANEL_GAP = 14;
    private static final int MOST_PANELS = 3;

    private final Block.Grid grid;
    private final Pages pages;
    private final Map<Style, Pen> pens;
    private final boolean isLong;
    private final float padding;
    private final float[] widths;
    private final List<Cell> header;

    /** A long, narrow table runs down several panels side by side. */
    private int panels = 1;

    private int panel;

    PdfGrid(Block.Grid grid, Pages pages, Map<Style, Pen> pens) {
        this.grid = grid;
        this.pages = pages;
        this.pens = pens;
        boolean fixed = grid.columns().stream().anyMatch(column -> column.share() > 0);
        isLong = grid.rows().size() > LONG_TABLE && !fixed;
        padding = isLong ? 0.5f : 2.6f;
        header = grid.columns().stream()
                .map(column -> new Cell(column.heading(), Tone.ACCENT))
                .toList();
        widths = new float[header.size()];
        if (fixed) {
            IntStream.range(0, widths.length)
                    .forEach(i -> widths[i] = (float) grid.columns().get(i).share() * pages.width());
        } else {
            fitWidths();
        }
    }

    /** The room that the table needs on the page where it starts. */
    float leadHeight() {
        float height = grid.hasHeader() ? height(lines(header, true), true) : 0;
        float opening = height;
        for (int row = 0; row < grid.rows().size(); row++) {
            height += height(lines(grid.rows().get(row), false), false);
            opening = row < 2 ? height : opening;
            if (height > KEPT_WHOLE * pages.height()) {
                return Math.min(opening, KEPT_WHOLE * pages.height());
            }
        }
        return height;
    }

    void draw() throws IOException {
        pages.makeRoom(leadHeight());
        float top = pages.cursor();
        float lowest = top;
        drawHeader();
        for (int index = 0; index < grid.rows().size(); index++) {
            List<Cell> row = grid.rows().get(index);
            List<List<String>> lines = lines(row, false);
            float height = height(lines, false);
            if (!pages.fits(height) && panel + 1 < panels) {
                panel++;
                pages.advance(pages.cursor() - top);
                drawHeader();
            } else if (pages.makeRoom(Math.min(height, KEPT_WHOLE * pages.height()))) {
                panel = 0;
                top = pages.cursor();
                lowest = top;
                drawHeader();
            }
            if (isLong && index % 2 == 1 && pages.fits(height)) {
                pages.box(Tone.PLAIN.wash(), panelStart(), panelWidth(), height);
            }
            drawRow(row, lines, false);
            if (!isLong) {
                pages.box(RULE_COLOUR, 0, pages.width(), RULE);
            }
            lowest = Math.min(lowest, pages.cursor());
        }
        pages.advance(pages.cursor() - lowest);
    }

    private float panelWidth() {
        return (pages.width() + PANEL_GAP) / panels - PANEL_GAP;
    }

    private float panelStart() {
        return panel * (panelWidth() + PANEL_GAP);
    }

    private void drawHeader() throws IOException {
        if (grid.hasHeader()) {
            List<List<String>> lines = lines(header, true);
            pages.box(Tone.ACCENT.wash(), panelStart(), panelWidth(), height(lines, true));
            drawRow(header, lines, true);
        }
    }

    /** Cell by cell where the row fits, so that copied text keeps its order; else line by line across pages. */
    private void drawRow(List<Cell> row, List<List<String>> lines, boolean isHeader) throws IOException {
        int count = lineCount(lines);
        int atOnce = pages.fits(height(lines, isHeader)) ? count : 1;
        pages.advance(padding(isHeader));
        for (int first = 0; first < count; first += atOnce) {
            pages.makeRoom(atOnce * lineHeight());
            float x = panelStart();
            for (int column = 0; column < widths.length; column++) {
                List<String> own = lines.get(column);
                List<String> part = own.subList(Math.min(first, own.size()), Math.min(first + atOnce, own.size()));
                drawCell(part, column, x, row.get(column).tone(), isHeader);
                x += widths[column];
            }
            pages.advance(atOnce * lineHeight());
        }
        pages.advance(padding(isHeader));
    }

    private void drawCell(List<String> lines, int column, float x, Tone tone, boolean isHeader) throws IOException {
        Pen pen = pen(column, isHeader);
        for (String line : lines) {
            float indent =
                    style(column) == Style.NUMBER ? widths[column] - SIDE_PADDING - pen.width(line) : SIDE_PADDING;
            pages.text(line, pen, tone.ink(), x + indent);
            pages.advance(lineHeight());
        }
        pages.advance(-lines.size() * lineHeight());
    }

    /** Each column gets what it needs and an equal part of the rest; if they need too much, the widest give way. */
    private void fitWidths() {
        float[] needs = new float[widths.length];
        float total = 0;
        for (int column = 0; column < needs.length; column++) {
            float widest = pen(column, true).naturalWidth(header.get(column).text());
            for (List<Cell> row : grid.rows()) {
                widest = Math.max(
                        widest, pen(column, false).naturalWidth(row.get(column).text()));
            }
            needs[column] = widest + 2 * SIDE_PADDING + 1;
            total += needs[column];
        }
        panels = isLong ? Math.clamp((long) ((pages.width() + PANEL_GAP) / (total + PANEL_GAP)), 1, MOST_PANELS) : 1;
        // Numbers must not wrap, so they are served first.
        List<Integer> order = IntStream.range(0, needs.length)
                .boxed()
                .sorted((a, b) -> Float.compare(claim(a, needs[a]), claim(b, needs[b])))
                .toList();
        float left = panelWidth();
        for (int served = 0; served < order.size(); served++) {
            int column = order.get(served);
            int waiting = order.size() - served - 1;
            float most = style(column) == Style.NUMBER ? left - waiting * NARROWEST : left / (waiting + 1);
            widths[column] = panels > 1 ? needs[column] : Math.min(needs[column], Math.max(most, left / (waiting + 1)));
            left -= widths[column];
        }
        for (int column = 0; column < widths.length; column++) {
            widths[column] += left / widths.length;
        }
    }

    private float claim(int column, float need) {
        return style(column) == Style.NUMBER ? need : pages.width() + need;
    }

    private List<List<String>> lines(List<Cell> row, boolean isHeader) {
        List<List<String>> lines = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            lines.add(pen(column, isHeader).wrap(row.get(column).text(), widths[column] - 2 * SIDE_PADDING));
        }
        return lines;
    }

    private float height(List<List<String>> lines, boolean isHeader) {
        return lineCount(lines) * lineHeight() + 2 * padding(isHeader);
    }

    private static int lineCount(List<List<String>> lines) {
        return lines.stream().mapToInt(List::size).max().orElse(1);
    }

    private float padding(boolean isHeader) {
        return isHeader ? 3 : padding;
    }

    private float lineHeight() {
        return scaled(Style.TEXT).lineHeight();
    }

    private Pen pen(int column, boolean isHeader) {
        return scaled(isHeader ? Style.LABEL : style(column));
    }

    private Pen scaled(Style style) {
        Pen pen = pens.get(style);
        return isLong ? pen.sized(pen.size() * LONG_SCALE) : pen;
    }

    private Style style(int column) {
        return grid.columns().get(column).style();
    }
}
