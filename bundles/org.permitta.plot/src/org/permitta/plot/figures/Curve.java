package org.permitta.plot.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.permitta.core.analysis.Result;
import org.permitta.core.plot.Series;

/**
 * A result with the name and colour it has in a plot.
 *
 * @param key what decides its colour
 */
public record Curve(String key, String label, Result result) {
    /** Results on one specimen, each in its method's name and colour. */
    public static List<Curve> byMethod(List<Result> results) {
        return results.stream()
                .map(result -> new Curve(result.id(), methodName(result), result))
                .toList();
    }

    /** Results on several specimens, each in its specimen's name and coloured by its place in the list. */
    public static List<Curve> bySpecimen(List<Result> results) {
        return IntStream.range(0, results.size())
                .mapToObj(i -> {
                    Result result = results.get(i);
                    String label =
                            result.measurement().name() + " (" + result.method().id() + ")";
                    return new Curve(Series.numbered(i), label, result);
                })
                .toList();
    }

    /** By method if the results are on one specimen and each by another method; otherwise by specimen. */
    public static List<Curve> of(List<Result> results) {
        boolean oneSpecimen = results.stream()
                        .map(result -> result.measurement().name())
                        .distinct()
                        .count()
                <= 1;
        boolean methodsDiffer = results.stream().map(Result::id).distinct().count() == results.size();
        return oneSpecimen && methodsDiffer ? byMethod(results) : bySpecimen(results);
    }

    private static String methodName(Result result) {
        return result.choice().isPresent()
                ? "Automatic: " + result.method().name()
                : result.method().name();
    }
}
