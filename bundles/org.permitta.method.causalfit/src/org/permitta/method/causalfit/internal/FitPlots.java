package org.permitta.method.causalfit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.permitta.core.Details;
import org.permitta.core.Frequencies;
import org.permitta.core.Spectrum;
import org.permitta.core.Trace;
import org.permitta.core.plot.Axis;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.Series;
import org.permitta.core.setting.Dimension;
import org.permitta.models.line.Channel;
import org.permitta.models.line.LineObservations;

/** Measured against fitted S-parameters, and what is left over. */
final class FitPlots {
    private FitPlots() {}

    static Details of(ConvergedFit converged) {
        LineObservations observations = converged.answer().observations();
        Spectrum material = converged.spectrum();
        double[] extras = converged.answer().fit().estimate().extras();
        Frequencies f = observations.frequencies();
        List<Complex[][]> predictions = IntStream.range(0, f.size())
                .mapToObj(i -> observations.predict(
                        i, material.eps().get(i), material.mu().get(i), extras))
                .toList();
        List<Series> magnitudes = new ArrayList<>();
        List<Series> phases = new ArrayList<>();
        List<Series> residuals = new ArrayList<>();
        for (int c = 0; c < observations.channels().size(); c++) {
            int index = c;
            Channel channel = observations.channels().get(c);
            Trace measured = channel.values();
            Trace fitted = Trace.of(f.size(), i -> predictions.get(i)[index][0]);
            String name = channel.parameter().name();
            magnitudes.addAll(pair(name, f, measured::magnitude, fitted::magnitude));
            phases.addAll(pair(name, f, measured::angle, fitted::angle));
            IntToDoubleFunction distance = observations.isMagnitudes()
                    ? i -> Math.abs(measured.magnitude(i) - fitted.magnitude(i))
                    : i -> measured.get(i).subtract(fitted.get(i)).abs();
            residuals.add(Series.of(name, name, Series.Style.LINE, f.size(), f::hz, distance));
        }
        double[] spread = observations.channels().getFirst().spread();
        residuals.add(Series.of(
                Series.NEUTRAL,
                "Uncertainty of " + observations.channels().getFirst().parameter(),
                Series.Style.DASHED,
                f.size(),
                f::hz,
                i -> spread[i] * (observations.isMagnitudes() ? 1 : Math.sqrt(2))));
        Details details = Details.NONE.and(
                Plot.of("Measured and fitted magnitude", Axis.FREQUENCY, Axis.of("Magnitude"), magnitudes));
        if (!observations.isMagnitudes()) {
            details = details.and(
                    Plot.of("Measured and fitted phase", Axis.FREQUENCY, Axis.of("Phase", Dimension.ANGLE), phases));
        }
        return details.and(Plot.of("Residuals of the fit", Axis.FREQUENCY, Axis.of("|measured − fitted|"), residuals));
    }

    private static List<Series> pair(
            String name, Frequencies f, IntToDoubleFunction measured, IntToDoubleFunction fitted) {
        return List.of(
                Series.of(name, name, Series.Style.POINTS, f.size(), f::hz, measured),
                Series.of(name, name + " fitted", Series.Style.LINE, f.size(), f::hz, fitted));
    }
}
