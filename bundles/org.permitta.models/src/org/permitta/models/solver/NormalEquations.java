package org.permitta.models.solver;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** JᵀJ factorised as RᵀR, with some parameters frozen: these are cut loose from the rest and never move. */
final class NormalEquations {
    /** Keeps the factor finite where two terms do the same job; relative to the diagonal. */
    private static final double RIDGE = 1e-12;

    private final double[][] factor;
    private final boolean[] frozen;

    NormalEquations(double[][] curvature, boolean[] held) {
        int size = curvature.length;
        frozen = held.clone();
        double[] norms = new double[size];
        for (int j = 0; j < size; j++) {
            frozen[j] |= !(curvature[j][j] > 1e-30 && curvature[j][j] < 1e100);
            norms[j] = frozen[j] ? 1 : Math.sqrt(curvature[j][j]);
        }
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            scaled[i][i] = 1 + RIDGE;
            for (int j = 0; j < i; j++) {
                scaled[i][j] = frozen[i] || frozen[j] ? 0 : curvature[i][j] / (norms[i] * norms[j]);
                scaled[j][i] = scaled[i][j];
            }
        }
        factor = new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 1e-9, 0)
                .getLT()
                .getData();
        for (double[] row : factor) {
            Arrays.setAll(row, j -> row[j] * norms[j]);
        }
    }

    /** The equations in which every parameter is frozen that the next step would carry out of bounds. */
    static NormalEquations within(Layout layout, double[] vector, double[][] curvature, double[] gradient) {
        boolean[] held = new boolean[vector.length];
        for (int j = 0; j < held.length; j++) {
            held[j] = layout.blocks(j, vector[j], -gradient[j]);
        }
        while (true) {
            NormalEquations equations = new NormalEquations(curvature, held);
            double[] uphill = equations.solve(gradient);
            boolean changed = false;
            for (int j = 0; j < held.length; j++) {
                if (!held[j] && layout.blocks(j, vector[j], -uphill[j])) {
                    held[j] = true;
                    changed = true;
                }
            }
            if (!changed) {
                return equations;
            }
        }
    }

    /**
     * As {@link #within}, and stiffened until the next step changes no pole's frequency by more than a factor e. A weak
     * pole has almost no curvature, and would fly out of the band before it had gained any strength.
     */
    static NormalEquations restrained(Layout layout, double[] vector, double[][] curvature, double[] gradient) {
        double stiffness = 0;
        for (int attempt = 0; ; attempt++) {
            NormalEquations equations = within(layout, vector, curvature, gradient);
            double[] uphill = equations.solve(gradient);
            double longest = 0;
            for (int j = 0; j < uphill.length; j++) {
                longest = layout.isShaping(j) ? Math.max(longest, Math.abs(uphill[j])) : longest;
            }
            if (!(longest > 1) || attempt == 8) {
                return equations;
            }
            stiffness = attempt == 0 ? Linearisation.dot(uphill, gradient) / 1000 : 5 * stiffness;
            for (int j = 0; j < uphill.length; j++) {
                curvature[j][j] += layout.isShaping(j) && curvature[j][j] > 0 ? stiffness : 0;
            }
        }
    }

    boolean isFrozen(int index) {
        return frozen[index];
    }

    /** R, upper triangular. */
    double[][] factor() {
        return factor;
    }

    /** R⁻ᵀb: a projected residual in coordinates where the parameters are independent and of unit variance. */
    double[] whiten(double[] projected) {
        double[] x = new double[projected.length];
        for (int i = 0; i < x.length; i++) {
            double rest = projected[i];
            for (int j = 0; j < i; j++) {
                rest -= factor[j][i] * x[j];
            }
            x[i] = frozen[i] ? 0 : rest / factor[i][i];
        }
        return x;
    }

    /** R⁻¹x: the change of the parameters that a whitened one stands for. */
    double[] colour(double[] whitened) {
        double[] x = whitened.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= factor[i][j] * x[j];
            }
            x[i] = frozen[i] ? 0 : x[i] / factor[i][i];
        }
        return x;
    }

    /** (JᵀJ)⁻¹b. */
    double[] solve(double[] projected) {
        return colour(whiten(projected));
    }
}
