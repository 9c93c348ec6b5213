package org.permitta.calibration.internal.vna;

import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S22;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.permitta.calibration.internal.network.Calibration;
import org.permitta.calibration.internal.network.ErrorModel;
import org.permitta.calibration.internal.network.Standards;
import org.permitta.core.Details;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Setting;

/** The one-port calibration with a short, an open and a load. */
@Component(service = SweepCorrection.class)
public final class Sol extends ErrorCorrection {
    private static final Setting<String> PORT =
            Setting.choice("port", "Port", List.of("1", "2"), "Which reflection of two-port files to use: S11 or S22.");

    private static final List<Input> INPUTS = List.of(
            measured(KnownStandards.SHORT.role(), "Short", "Connect the short to the port."),
            measured(KnownStandards.OPEN.role(), "Open", "Connect the open to the port."),
            measured(KnownStandards.LOAD.role(), "Load", "Connect the matched load to the port."),
            Kit.SHORT,
            Kit.OPEN,
            Kit.LOAD);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("sol", "Short-open-load (SOL)", "Corrects one reflection, for a shorted line or a probe.")
                .withSettings(
                        Stream.concat(Stream.of(PORT), Kit.reflectionSettings()).toArray(Setting<?>[]::new))
                .withInputs(INPUTS.toArray(Input[]::new));
    }

    @Override
    Solution solve(Problem problem) {
        int port = Integer.parseInt(problem.settings().get(PORT));
        Standards standards = new Standards(problem, INPUTS);
        KnownStandards known = KnownStandards.on(port == 1 ? S11 : S22, standards, new Kit(problem, standards));
        ErrorModel model = new ErrorModel(known.terms(), known.terms());
        requireAnySolved(model, KnownStandards.REMEDY);
        return new Solution(
                new Calibration("SOL", port, standards.grid(), model, known.doubtful()),
                KnownStandards.DOUBT,
                KnownStandards.REMEDY,
                Details.NONE.andAll(standards.notices()));
    }
}
