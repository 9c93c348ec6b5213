package org.permitta.core.tool;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.permitta.core.Details;
import org.permitta.core.InputException;
import org.permitta.core.analysis.Result;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Contribution;
import org.permitta.core.setting.Trait;

/**
 * A calculation that gives figures, tables and plots: a resonance fit, an air check, an absorber design. It becomes the
 * command {@code permitta ID}, with its settings as options, and a page in the workbench.
 */
@ConsumerType
public interface Tool extends Contribution {
    /**
     * Runs the calculation. Its sweep and measured inputs have passed the measurement's steps.
     *
     * @param material the measurement's result, if the tool declares {@link Trait#NEEDS_MATERIAL}
     * @throws InputException if the data or settings cannot be used
     */
    Details run(Problem problem, Optional<Result> material);
}
