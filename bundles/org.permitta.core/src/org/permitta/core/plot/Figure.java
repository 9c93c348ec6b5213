package org.permitta.core.plot;

import java.util.List;

/**
 * Plots in a grid of equal cells, filled row by row.
 *
 * @param title a heading over all of them; may be empty
 * @param width in pixels at 96 to the inch, at which text is about 12 pixels high
 * @param height in the same pixels
 */
public record Figure(String title, List<Plot> plots, int columns, int width, int height) {
    /** Checks the sizes and copies the plots. */
    public Figure {
        plots = List.copyOf(plots);
        if (plots.isEmpty() || columns < 1 || width < 1 || height < 1) {
            throw new IllegalArgumentException("A figure needs a plot, a column and a size, but has " + plots.size()
                    + " plots in " + columns + " columns on " + width + " × " + height + " pixels");
        }
    }

    /** One plot alone. */
    public static Figure of(Plot plot, int width, int height) {
        return new Figure("", List.of(plot), 1, width, height);
    }

    /** Plots at a size that suits them: up to three stacked, more in two columns. */
    public static Figure of(String title, List<Plot> plots) {
        int columns = plots.size() > 3 ? 2 : 1;
        int rows = Math.ceilDiv(plots.size(), columns);
        boolean tall = plots.stream().anyMatch(plot -> plot.kind() != Plot.Kind.GRAPH);
        return new Figure(title, plots, columns, columns == 1 ? 900 : 1200, 240 + rows * (tall ? 380 : 260));
    }

    /** The number of rows. */
    public int rows() {
        return Math.ceilDiv(plots.size(), columns);
    }
}
