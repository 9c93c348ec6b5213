package org.permitta.calibration.internal.vna;

import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S21;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.permitta.calibration.internal.network.Calibration;
import org.permitta.calibration.internal.network.ErrorModel;
import org.permitta.calibration.internal.network.Standards;
import org.permitta.calibration.internal.network.Terms;
import org.permitta.core.Details;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Setting;

/**
 * The two-port calibration of an analyser that drives port 1 alone. The specimen is measured both ways round through the
 * same path, so the forward terms serve for S22 and S12 too.
 */
@Component(service = SweepCorrection.class)
public final class OnePath extends ErrorCorrection {
    private static final List<Input> INPUTS = List.of(
            KnownStandards.SHORT,
            KnownStandards.OPEN,
            KnownStandards.LOAD,
            KnownStandards.THRU,
            KnownStandards.ISOLATION,
            Kit.SHORT,
            Kit.OPEN,
            Kit.LOAD,
            Kit.THRU);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "one-path",
                        "One-path two-port",
                        "For an analyser that measures only S11 and S21: measure the holder both ways round.")
                .withSettings(Stream.concat(Stream.of(ErrorModel.SYMMETRIC), Kit.allSettings())
                        .toArray(Setting<?>[]::new))
                .withInputs(INPUTS.toArray(Input[]::new));
    }

    @Override
    Solution solve(Problem problem) {
        Standards standards = new Standards(problem, INPUTS);
        Kit kit = new Kit(problem, standards);
        KnownStandards known = KnownStandards.on(S11, standards, kit);
        List<Terms> terms = known.withThru(
                standards.get(KnownStandards.THRU, S21), kit.thru(), standards.find(KnownStandards.ISOLATION));
        ErrorModel model = new ErrorModel(terms, terms);
        requireAnySolved(model, KnownStandards.REMEDY);
        return new Solution(
                new Calibration("One-path two-port", Calibration.BOTH_PORTS, standards.grid(), model, known.doubtful()),
                KnownStandards.DOUBT,
                KnownStandards.REMEDY,
                Details.NONE.andAll(standards.notices()));
    }
}
