package org.permitta.models.material;

import java.util.List;
import java.util.OptionalInt;
import org.permitta.core.InputException;
import org.permitta.models.Quantity;
import org.permitta.models.Shape;
import org.permitta.models.solver.Family;

/**
 * Which model to fit to extracted values.
 *
 * @param id one of {@link #IDS}
 * @param poles the number of poles; empty to take it from the data
 * @param conductivity one of {@link Family#CONDUCTIVITY_CHOICES}
 */
public record MaterialModel(String id, OptionalInt poles, String conductivity) {
    /** Debye poles alone, as time-domain solvers take them. */
    public static final String DEBYE = "debye";

    /** Whichever causal terms the data call for. */
    public static final String AUTO = "auto";

    /** The model of a nearly constant loss. */
    public static final String DJORDJEVIC_SARKAR = "djordjevic-sarkar";

    /** The ids of the models. */
    public static final List<String> IDS =
            List.of(DEBYE, "cole-cole", "havriliak-negami", "lorentz", DJORDJEVIC_SARKAR, AUTO);

    /** The model with this id, with its order and conductivity left to the data. */
    public static MaterialModel of(String id) {
        return new MaterialModel(id, OptionalInt.empty(), "auto");
    }

    /** This model with so many poles. */
    public MaterialModel withPoles(int count) {
        return new MaterialModel(id, OptionalInt.of(count), conductivity);
    }

    Family family(Quantity quantity) {
        Family family = switch (id) {
            case DEBYE -> Family.of(Shape.DEBYE);
            case "cole-cole" -> Family.of(Shape.COLE_COLE);
            case "havriliak-negami" -> Family.of(Shape.HAVRILIAK_NEGAMI);
            case "lorentz" -> Family.of(Shape.LORENTZ);
            case DJORDJEVIC_SARKAR -> Family.of(Shape.DJORDJEVIC_SARKAR);
            case AUTO -> Family.of(Shape.DEBYE, Shape.COLE_COLE, Shape.LORENTZ, Shape.DJORDJEVIC_SARKAR);
            default -> throw InputException.of("'%s' is not a model; choose one of %s.", id, String.join(", ", IDS));
        };
        family = family.aboveVacuum().withConductivity(conductivity);
        if (id.equals(DJORDJEVIC_SARKAR)) {
            return family.withOrder(quantity, 1);
        }
        return poles.isPresent() ? family.withOrder(quantity, poles.getAsInt()) : family;
    }
}
