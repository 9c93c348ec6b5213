package org.permitta.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A simulated measurement: 5 mm of a dielectric that fills an evacuated coaxial line, by the textbook's formulas. */
final class Slab {
    static final Complex EPS = new Complex(4, -0.08);

    private static final int POINTS = 21;
    private static final double LENGTH = 0.005;
    private static final double SPEED_OF_LIGHT = 299_792_458;

    private Slab() {}

    static void write(Path file) throws IOException {
        Complex index = EPS.sqrt();
        Complex face = Complex.ONE.subtract(index).divide(index.add(1));
        StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
        for (int i = 0; i < POINTS; i++) {
            double hz = 2e9 + i * 2e8;
            Complex pass = index.multiply(new Complex(0, -2 * Math.PI * hz * LENGTH / SPEED_OF_LIGHT))
                    .exp();
            Complex echoes = Complex.ONE.subtract(face.multiply(pass).pow(2));
            Complex s11 = face.multiply(Complex.ONE.subtract(pass.pow(2))).divide(echoes);
            Complex s21 = pass.multiply(Complex.ONE.subtract(face.pow(2))).divide(echoes);
            text.append(hz);
            for (Complex s : List.of(s11, s21, s21, s11)) {
                text.append(String.format(Locale.ROOT, " %.12f %.12f", s.getReal(), s.getImaginary()));
            }
            text.append('\n');
        }
        Files.writeString(file, text);
    }

    /** The arguments of a command on such a file. */
    static String[] command(String name, String file, String... more) {
        return Stream.concat(
                        Stream.of(name, file, "--fixture", "coax-7mm", "--length", "5mm", "--filling", "vacuum"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    /** Checks that a run printed a CSV with this ε′ at every point. */
    static void assertEpsReal(double expected, Run run) {
        List<String> rows = run.expecting(0).out().lines().skip(1).toList();
        assertEquals(POINTS, rows.size(), run::toString);
        for (String row : rows) {
            assertEquals(expected, Double.parseDouble(row.split(",")[1]), 1e-5, row);
        }
    }
}
