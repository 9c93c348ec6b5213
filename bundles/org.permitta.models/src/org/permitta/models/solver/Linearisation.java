package org.permitta.models.solver;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.permitta.models.Dispersion;
import org.permitta.models.Quantity;
import org.permitta.models.Term;

/**
 * The residuals of an estimate and their slopes, weighted for a robust (Cauchy) loss. A point whose squared residuals sum
 * to q costs c·ln(1 + q/c), so that one far from the model loses its pull; c follows the bulk of the residuals, but is
 * never below what the stated uncertainties allow.
 */
final class Linearisation {
    private final int rows;
    private final double[] squares;
    private final double[] roots;
    private final double[] residuals;
    private final double[][] materialSlopes;
    private final double[][] columns;
    private final double cost;

    /** Evaluates the objective at a vector; {@code knee} is the c of the loss, or NaN to take it from the residuals. */
    Linearisation(Objective objective, Layout layout, double[] vector, double knee) {
        Observations observations = objective.observations();
        rows = observations.rows();
        squares = new double[objective.points().length];
        roots = new double[squares.length];
        residuals = new double[objective.valueCount()];
        materialSlopes = new double[Observations.FIRST_EXTRA][residuals.length];
        columns = new double[layout.size()][residuals.length];
        evaluate(objective, layout, vector);
        double c = Double.isNaN(knee) ? knee() : knee;
        double sum = 0;
        for (int k = 0; k < squares.length; k++) {
            sum += c * Math.log1p(squares[k] / c);
            roots[k] = Math.sqrt(c / (c + squares[k]));
        }
        cost = Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
        weigh(residuals);
        for (double[] column : columns) {
            weigh(column);
        }
    }

    private void evaluate(Objective objective, Layout layout, double[] vector) {
        List<Term> epsTerms = layout.terms(Quantity.EPS, vector);
        List<Term> muTerms = layout.terms(Quantity.MU, vector);
        int epsCount = new Dispersion(epsTerms).freeCount();
        Complex[] modelSlopes = new Complex[epsCount + new Dispersion(muTerms).freeCount()];
        double[] extras = layout.extras(vector);
        double[] bounds = objective.observations().bounds();
        double[] local = new double[rows];
        double[][] slopes = new double[Observations.FIRST_EXTRA + extras.length][rows];
        for (int k = 0; k < squares.length; k++) {
            Complex eps = Layout.sum(epsTerms, objective.hz(k), modelSlopes, 0);
            Complex mu = Layout.sum(muTerms, objective.hz(k), modelSlopes, epsCount);
            objective.observations().compare(objective.points()[k], eps, mu, extras, local, slopes);
            int at = k * rows;
            for (int row = 0; row < rows; row++) {
                residuals[at + row] = local[row];
                squares[k] += local[row] * local[row];
                for (int part = 0; part < Observations.FIRST_EXTRA; part++) {
                    materialSlopes[part][at + row] = slopes[part][row];
                }
            }
            for (int j = 0; j < modelSlopes.length; j++) {
                chain(j < epsCount ? Quantity.EPS : Quantity.MU, modelSlopes[j], k, columns[j]);
            }
            int j = modelSlopes.length;
            for (int extra = 0; extra < extras.length; extra++) {
                if (bounds[extra] > 0) {
                    System.arraycopy(slopes[Observations.FIRST_EXTRA + extra], 0, columns[j++], at, rows);
                }
            }
        }
    }

    /** Writes into a column what a small change of ε or μ does to the unweighted residuals of the k-th point. */
    void chain(Quantity quantity, Complex change, int k, double[] column) {
        double[] alongReal = materialSlopes[2 * quantity.ordinal()];
        double[] alongImaginary = materialSlopes[2 * quantity.ordinal() + 1];
        double real = change.getReal();
        double imaginary = change.getImaginary();
        for (int i = k * rows; i < (k + 1) * rows; i++) {
            column[i] = alongReal[i] * real + alongImaginary[i] * imaginary;
        }
    }

    /** Applies the robust weights to a vector of residuals, in place. */
    void weigh(double[] values) {
        for (int k = 0; k < roots.length; k++) {
            double root = roots[k];
            for (int i = k * rows; i < (k + 1) * rows; i++) {
                values[i] *= root;
            }
        }
    }

    /** The c of the loss that suits these residuals. Normal noise keeps over 90 % of its weight on average. */
    double knee() {
        return (10.0 * rows + 6) * Math.max(1, typicalSquare());
    }

    /** The mean square residual as the median estimates it. */
    double typicalSquare() {
        double medianOfChiSquare = rows * Math.pow(1 - 2 / (9.0 * rows), 3);
        double[] sorted = squares.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2] / medianOfChiSquare;
    }

    double cost() {
        return cost;
    }

    /** The sum of the squared residuals at the k-th point, without the robust weight. */
    double square(int k) {
        return squares[k];
    }

    double[] residuals() {
        return residuals;
    }

    /** The product of the Jacobian's transpose and a weighted vector. */
    double[] project(double[] weighted) {
        double[] product = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            product[j] = dot(columns[j], weighted);
        }
        return product;
    }

    /** JᵀJ. */
    double[][] curvature() {
        double[][] matrix = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = dot(columns[i], columns[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /**
     * How many neighbouring points share one independent error: 1 for noise, and more for ripple or a poor model. The
     * larger of what neighbours and what the means of eight blocks show.
     */
    double correlationLength() {
        int block = squares.length / 8;
        double total = dot(residuals, residuals);
        if (block < 2 || !(total > 0)) {
            return 1;
        }
        double neighbours = 0;
        double[] sums = new double[9 * rows];
        for (int i = 0; i < residuals.length; i++) {
            neighbours += i < rows ? 0 : residuals[i] * residuals[i - rows] / total;
            sums[Math.min(8, i / rows / block) * rows + i % rows] += residuals[i];
        }
        return Math.clamp(Math.max((1 + neighbours) / (1 - neighbours), dot(sums, sums) / total), 1, block);
    }

    /** The variance of that part of the residuals which changes from point to point. */
    double noise() {
        double sum = 0;
        for (int i = rows; i < residuals.length; i++) {
            double step = residuals[i] - residuals[i - rows];
            sum += step * step;
        }
        return residuals.length > rows ? sum / (2 * (residuals.length - rows)) : 0;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
