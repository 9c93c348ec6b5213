package org.permitta.io.internal.touchstone;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.permitta.io.internal.text.Lines;

/**
 * S-parameters from Z, Y, H or G. With the matrix m normalised to the references,
 *
 * <pre>  S = D (m + 1)⁻¹ (m − 1)</pre>
 *
 * where the diagonal D is +1 for a port whose row gives a voltage and −1 for one whose row gives a current.
 */
final class Immittance {
    private final Header header;
    private final Lines lines;
    private final int size;
    private final double[] signs;
    private final double[] scales;
    private final FieldMatrix<Complex> identity;

    Immittance(Header header, int size, Lines lines) {
        this.header = header;
        this.lines = lines;
        this.size = size;
        char kind = header.options().kind();
        if ((kind == 'H' || kind == 'G') && size != 2) {
            throw lines.error("%s-parameters need two ports, but the data have %d.", kind, size);
        }
        signs = new double[size];
        scales = new double[size];
        for (int port = 0; port < size; port++) {
            String reference = header.reference(port, size);
            if (!OptionLine.isReal(reference) || Double.parseDouble(reference) == 0) {
                throw lines.error(
                        "%s-parameters need a positive, real reference, not %s.", kind, Lines.quote(reference));
            }
            signs[port] = kind == 'Z' || kind == 'H' && port == 0 || kind == 'G' && port == 1 ? 1 : -1;
            // Version 1 is normalised already.
            scales[port] = header.isVersion2() ? Math.pow(Double.parseDouble(reference), -signs[port] / 2) : 1;
        }
        identity = MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), size);
    }

    /** Converts the pairs of one point, in place, to the real and imaginary parts of S. */
    void toScattering(double[] point) {
        for (int at = 1; at < point.length; at += 2) {
            header.options().format().toParts(point, at);
        }
        FieldMatrix<Complex> m = identity.copy();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int at = header.indexOf(row, column, size);
                m.setEntry(row, column, new Complex(point[at], point[at + 1]).multiply(scales[row] * scales[column]));
            }
        }
        FieldDecompositionSolver<Complex> solver = new FieldLUDecomposition<>(m.add(identity)).getSolver();
        if (!solver.isNonSingular()) {
            throw lines.error(
                    "these %s-parameters have no S-parameters.",
                    header.options().kind());
        }
        FieldMatrix<Complex> s = solver.solve(m.subtract(identity));
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int at = header.indexOf(row, column, size);
                point[at] = signs[row] * s.getEntry(row, column).getReal();
                point[at + 1] = signs[row] * s.getEntry(row, column).getImaginary();
            }
        }
    }
}
