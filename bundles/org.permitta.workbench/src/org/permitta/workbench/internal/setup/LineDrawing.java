package org.permitta.workbench.internal.setup;

import java.util.Optional;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.workbench.internal.ui.Theme;

/** A section along a line: its conductors, the specimen, the reference planes and the lengths between them. */
final class LineDrawing {
    private static final int SIDE = 46;
    private static final int WALL = 7;
    private static final int VISIBLE_GAP = 4;
    private static final int OVERHANG = 26;
    private static final int TEXT_ROWS = 6;
    private static final double UNSIZED_HEIGHT = 70;
    private static final double COAX_RATIO = 0.43;

    private final Pen pen;
    private final Fixture fixture;
    private final Optional<Placement> given;
    private final Gaps gaps;
    private final Placement placement;
    private final double scale;
    private final double origin;
    private final double top;
    private final double bottom;

    LineDrawing(Pen pen, Fixture fixture, Optional<Placement> given, Gaps gaps) {
        this.pen = pen;
        this.fixture = fixture;
        this.given = given;
        this.gaps = gaps;
        Optional<Double> bore = fixture.coaxSize()
                .map(Fixture.CoaxSize::outerDiameter)
                .or(() -> fixture.guideSize().map(Fixture.GuideSize::height));
        double nominal = bore.orElse(1.0);
        placement = given.orElse(new Placement(nominal, nominal, nominal));
        // An offset may be negative, with a reference plane inside the specimen.
        double from = Math.min(0, placement.offset1());
        double to = Math.max(placement.holderLength(), placement.offset1() + placement.length());
        double room = Math.max(WALL, pen.height() - TEXT_ROWS * (pen.lineHeight() + 2) - 2 * WALL);
        double lengthwise = Math.max(1, pen.width() - 2 * SIDE) / (to - from);
        scale = bore.map(size -> Math.min(lengthwise, room / size))
                .orElse(lengthwise * (placement.length() == to - from ? 0.4 : 1));
        origin = pen.width() / 2.0 - scale * (from + to) / 2;
        double height = bore.map(size -> size * scale).orElse(Math.min(room, UNSIZED_HEIGHT));
        top = (pen.height() - height) / 2 - pen.lineHeight() / 4.0;
        bottom = top + height;
    }

    void draw() {
        double plane1 = at(0);
        double plane2 = at(placement.holderLength());
        double front = at(placement.offset1());
        double back = at(placement.offset1() + placement.length());
        if (given.isPresent()) {
            drawSpecimen(front, Math.max(back, front + 1));
        }
        drawConductors(Math.min(plane1, front), Math.max(plane2, back));
        double row = pen.lineHeight() + 2;
        double middle = pen.width() / 2.0;
        double labels = top - WALL - 2.6 * row;
        pen.dashes(plane1, labels + row, plane1, bottom + WALL + row / 3);
        pen.dashes(plane2, labels + row, plane2, bottom + WALL + row / 3);
        pen.text("Plane 1", Theme.accent(), plane1, labels, 0, middle - 4);
        pen.text("Plane 2", Theme.accent(), plane2, labels, middle + 4, pen.width());
        if (given.isEmpty()) {
            return;
        }
        pen.span(front, back, top - WALL - row / 2);
        pen.text(
                pen.length(placement.length()),
                Theme.ink(),
                (front + back) / 2,
                top - WALL - 1.6 * row,
                plane2 - plane1 > 5 * row ? plane1 + 4 : 0,
                plane2 - plane1 > 5 * row ? plane2 - 4 : pen.width());
        double level = bottom + WALL + row / 2;
        double divide = Math.clamp((front + back) / 2, 4 * row, Math.max(4 * row, pen.width() - 4 * row));
        drawOffset(placement.offset1(), plane1, front, level, 0, divide - 4);
        drawOffset(placement.offset2(), back, plane2, level, divide + 4, pen.width());
        if (placement.offset1() != 0 || placement.offset2() != 0) {
            pen.span(plane1, plane2, level + 1.5 * row);
            pen.text("Holder " + pen.length(placement.holderLength()), Theme.ink(), middle, level + 1.7 * row);
        }
    }

    private void drawOffset(double metres, double from, double to, double level, double leftLimit, double rightLimit) {
        if (metres != 0) {
            pen.span(from, to, level);
            pen.text(pen.length(metres), Theme.ink(), (from + to) / 2, level + 4, leftLimit, rightLimit);
        }
    }

    private void drawConductors(double from, double to) {
        double left = from - OVERHANG;
        double right = to + OVERHANG;
        double axis = (top + bottom) / 2;
        if (fixture.kind() == Fixture.Kind.FREE_SPACE) {
            drawHorn(from - WALL, from - SIDE + 2, axis);
            drawHorn(to + WALL, to + SIDE - 2, axis);
            return;
        }
        pen.box(Pen.METAL, left, top - WALL, right, top);
        pen.box(Pen.METAL, left, bottom, right, bottom + WALL);
        if (fixture.kind() == Fixture.Kind.COAX) {
            pen.box(Pen.METAL, left, axis - innerRadius(), right, axis + innerRadius());
        }
    }

    private double innerRadius() {
        return fixture.coaxSize()
                        .map(size -> size.innerDiameter() / size.outerDiameter())
                        .orElse(COAX_RATIO)
                * (bottom - top)
                / 2;
    }

    private void drawSpecimen(double front, double back) {
        if (fixture.kind() != Fixture.Kind.COAX) {
            pen.box(Pen.MATERIAL, front, top + widthOf(gaps.outer(), bottom - top), back, bottom);
            return;
        }
        double axis = (top + bottom) / 2;
        double room = axis - top - innerRadius();
        double bore = innerRadius() + widthOf(gaps.inner(), room);
        double rim = axis - top - widthOf(gaps.outer(), room);
        pen.box(Pen.MATERIAL, front, axis - rim, back, axis - bore);
        pen.box(Pen.MATERIAL, front, axis + bore, back, axis + rim);
    }

    /** A real gap is far below a pixel, so it is widened, as far as the room between the conductors allows. */
    private double widthOf(double gap, double room) {
        return gap > 0 ? Math.max(gap * scale, Math.min(VISIBLE_GAP, room / 4)) : 0;
    }

    private void drawHorn(double mouth, double feed, double axis) {
        double throat = (mouth + 2 * feed) / 3;
        double half = (bottom - top) / 3;
        pen.shape(
                Pen.METAL,
                mouth,
                axis - half,
                throat,
                axis - 4,
                feed,
                axis - 4,
                feed,
                axis + 4,
                throat,
                axis + 4,
                mouth,
                axis + half);
    }

    private double at(double metres) {
        return origin + scale * metres;
    }
}
