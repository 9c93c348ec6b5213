package org.permitta.workbench.internal.setup;

import java.util.Optional;
import org.eclipse.swt.graphics.RGB;
import org.permitta.core.line.Fixture;
import org.permitta.workbench.internal.ui.Theme;

/** The drawings of the fixtures that are no lines. */
final class Sketches {
    private static final RGB INSULATOR = new RGB(205, 210, 216);
    private static final double USUAL_RATIO = 0.3;
    private static final int WALL = 8;

    private Sketches() {}

    static void probe(Pen pen, Optional<Fixture.ProbeSize> size) {
        double axis = pen.width() / 2.0;
        double outer = Math.min(pen.width() / 12.0, pen.height() / 6.0);
        double inner = outer
                * size.map(known -> known.innerRadius() / known.outerRadius()).orElse(USUAL_RATIO);
        double top = pen.lineHeight() + 6;
        double face = pen.height() * 0.55;
        double vessel = Math.min(axis - 4, 5 * outer);
        pen.box(Pen.MATERIAL, axis - vessel, face - outer / 2, axis + vessel, pen.height() - 6);
        pen.box(Pen.METAL, axis - outer - WALL, top, axis + outer + WALL, face);
        pen.box(INSULATOR, axis - outer, top, axis + outer, face);
        pen.box(Pen.METAL, axis - inner, top, axis + inner, face);
        for (int side = -1; side <= 1; side += 2) {
            for (double reach = 0.55; reach < 1; reach += 0.2) {
                pen.arc(axis + side * (inner + outer) / 2, face, reach * (outer - inner), reach * outer, 180, 180);
            }
        }
        pen.dashes(axis - vessel, face, axis + vessel, face);
        pen.text("Aperture", Theme.accent(), axis + vessel, face + 2, 0, axis + vessel - 6);
        pen.text("Specimen", Theme.ink(), axis, pen.height() - 10 - pen.lineHeight());
        pen.text(
                size.map(known ->
                                "Radii " + pen.length(known.innerRadius()) + " and " + pen.length(known.outerRadius()))
                        .orElse("To port 1"),
                Theme.ink(),
                axis,
                2);
    }

    static void cavity(Pen pen) {
        double axis = pen.width() / 2.0;
        double half = pen.width() * 0.3;
        double top = pen.height() * 0.27;
        double bottom = pen.height() * 0.73;
        double middle = (top + bottom) / 2;
        pen.box(Pen.METAL, axis - half - WALL, top - WALL, axis + half + WALL, top);
        pen.box(Pen.METAL, axis - half - WALL, bottom, axis + half + WALL, bottom + WALL);
        for (int side = -1; side <= 1; side += 2) {
            double wall = axis + side * half;
            pen.box(Pen.METAL, wall, top, wall + side * WALL, middle - WALL);
            pen.box(Pen.METAL, wall, middle + WALL, wall + side * WALL, bottom);
            pen.box(Pen.METAL, wall - side * WALL, middle - 2, wall + side * half / 2, middle + 2);
            pen.text(
                    side < 0 ? "Port 1" : "Port 2", Theme.ink(), wall + side * half / 3, middle - pen.lineHeight() - 6);
        }
        pen.arc(axis, bottom, half, 0.8 * (bottom - top), 0, 180);
        pen.text("Electric field", Theme.accent(), axis + half / 2, bottom - pen.lineHeight() - 4);
        pen.box(Pen.MATERIAL, axis - 5, top - 2.5 * WALL, axis + 5, bottom + 2.5 * WALL);
        pen.text("Specimen", Theme.ink(), axis, top - 2.5 * WALL - pen.lineHeight() - 2);
    }
}
