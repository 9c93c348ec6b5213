package org.permitta.plot.scene;

/** Two scales laid over a rectangle of pixels, whose origin is its top left corner. */
public record Viewport(Scale x, Scale y, int width, int height) {
    /** The pixel column of an abscissa. */
    public double column(double value) {
        return x.fraction(value) * width;
    }

    /** The pixel row of an ordinate. */
    public double row(double value) {
        return (1 - y.fraction(value)) * height;
    }

    /** The abscissa at a pixel column. */
    public double xAt(double column) {
        return x.valueAt(column / width);
    }

    /** The ordinate at a pixel row. */
    public double yAt(double row) {
        return y.valueAt(1 - row / height);
    }

    /** Whether a pixel lies in the rectangle. */
    boolean holds(double column, double row) {
        return column >= -0.5 && column <= width + 0.5 && row >= -0.5 && row <= height + 0.5;
    }

    /** This viewport with one scale widened so that a unit is as long on both. */
    Viewport squared() {
        double ratio = x.range().span() / width / (y.range().span() / height);
        return new Viewport(x.zoomed(0.5, Math.max(1, 1 / ratio)), y.zoomed(0.5, Math.max(1, ratio)), width, height);
    }
}
