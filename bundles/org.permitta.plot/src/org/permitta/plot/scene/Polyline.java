package org.permitta.plot.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects a line in pixels and cuts it to a rectangle, since toolkits are slow or wrong with far coordinates. */
final class Polyline {
    private static final double OVERHANG = 4;

    private final double width;
    private final double height;
    private final List<double[]> runs = new ArrayList<>();
    private double[] run = new double[256];
    private int length;
    private double lastX = Double.NaN;
    private double lastY;
    private double enter;
    private double leave;

    Polyline(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** Goes on to a point, or starts there after a gap. */
    void to(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            gap();
            return;
        }
        // Beyond this the crossing of the edge would be lost in rounding.
        double nearX = Math.clamp(x, -1e13, 1e13);
        double nearY = Math.clamp(y, -1e13, 1e13);
        boolean starts = Double.isNaN(lastX);
        double fromX = starts ? nearX : lastX;
        double fromY = starts ? nearY : lastY;
        enter = 0;
        leave = 1;
        narrow(fromX, nearX - fromX, width);
        narrow(fromY, nearY - fromY, height);
        if (enter <= leave) {
            if (length == 0 && !starts) {
                append(fromX + enter * (nearX - fromX), fromY + enter * (nearY - fromY));
            }
            append(fromX + leave * (nearX - fromX), fromY + leave * (nearY - fromY));
        }
        if (leave < 1) {
            gap();
        }
        lastX = nearX;
        lastY = nearY;
    }

    /** Lifts the pen. */
    void gap() {
        if (length > 0) {
            runs.add(Arrays.copyOf(run, length));
        }
        length = 0;
        lastX = Double.NaN;
    }

    /** The unbroken pieces; one of a single point stands for a value between two gaps. */
    List<double[]> runs() {
        gap();
        return runs;
    }

    /** One axis of Liang and Barsky's clipping. */
    private void narrow(double from, double change, double size) {
        if (change != 0) {
            double one = (-OVERHANG - from) / change;
            double other = (size + OVERHANG - from) / change;
            enter = Math.max(enter, Math.min(one, other));
            leave = Math.min(leave, Math.max(one, other));
        } else if (from < -OVERHANG || from > size + OVERHANG) {
            leave = -1;
        }
    }

    private void append(double x, double y) {
        if (length == run.length) {
            run = Arrays.copyOf(run, 2 * length);
        }
        run[length++] = x;
        run[length++] = y;
    }
}
