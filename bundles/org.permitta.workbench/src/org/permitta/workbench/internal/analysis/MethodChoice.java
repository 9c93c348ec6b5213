package org.permitta.workbench.internal.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.analysis.Result;
import org.permitta.plot.figures.Curve;
import org.permitta.workbench.internal.ui.Choice;
import org.permitta.workbench.internal.ui.Ui;

/** Picks one of the results on show. */
final class MethodChoice {
    private final Choice<Curve> choice;
    private String chosen = "";

    MethodChoice(Composite parent, String name, Runnable changed) {
        choice = new Choice<>(parent, curve -> {
            chosen = curve.result().id();
            changed.run();
        });
        Ui.named(choice.control(), name);
    }

    /** Offers these results; the one chosen is the user's, or else the first that passes the test, or else the first. */
    Curve pick(List<Result> results, Predicate<Result> isPreferred) {
        List<Curve> curves = Curve.byMethod(results);
        Curve picked = curves.stream()
                .filter(curve -> curve.result().id().equals(chosen))
                .findFirst()
                .or(() -> curves.stream()
                        .filter(curve -> isPreferred.test(curve.result()))
                        .findFirst())
                .orElse(curves.getFirst());
        choice.show(curves, Curve::label, picked::equals);
        return picked;
    }

    Curve pick(List<Result> results) {
        return pick(results, result -> true);
    }
}
