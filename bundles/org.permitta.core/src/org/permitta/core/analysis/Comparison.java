package org.permitta.core.analysis;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.permitta.core.Finding;
import org.permitta.core.setting.Descriptor;

/** Several methods on one measurement. */
@ProviderType
public interface Comparison {
    /**
     * A method that gave no result.
     *
     * @param reason why it does not apply, or how it failed
     * @param field the name of the setting or input at fault
     */
    record Omission(Descriptor method, String reason, Optional<String> field) {}

    /** The results, in the order they were asked for. */
    List<Result> results();

    /** The methods that gave none. */
    List<Omission> omissions();

    /** Where methods disagree beyond their uncertainty. */
    List<Finding> findings();
}
