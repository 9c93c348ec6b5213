package org.permitta.calibration.internal.vna;

import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.permitta.calibration.internal.network.Calibration;
import org.permitta.calibration.internal.network.ErrorModel;
import org.permitta.calibration.internal.network.Standards;
import org.permitta.calibration.internal.network.TwoPort;
import org.permitta.core.Details;
import org.permitta.core.Sweep;
import org.permitta.core.correction.SweepCorrection;
import org.permitta.core.method.Problem;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Input;
import org.permitta.core.setting.Setting;

/** The twelve-term calibration with a short, an open and a load on each port, and a thru. */
@Component(service = SweepCorrection.class)
public final class Solt extends ErrorCorrection {
    private static final Input SHORT2 = second("short", "Short");
    private static final Input OPEN2 = second("open", "Open");
    private static final Input LOAD2 = second("load", "Load");

    private static final List<Input> INPUTS = List.of(
            KnownStandards.SHORT,
            KnownStandards.OPEN,
            KnownStandards.LOAD,
            SHORT2,
            OPEN2,
            LOAD2,
            KnownStandards.THRU,
            KnownStandards.ISOLATION,
            Kit.SHORT,
            Kit.OPEN,
            Kit.LOAD,
            Kit.THRU);

    /** A one-port standard on port 2, for those who have only one of it. */
    static Input second(String role, String label) {
        return measured(
                        role + 2,
                        label + " on port 2",
                        "Connect the " + role + " to port 2. Skip this if its first sweep had one on each port.")
                .optional();
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "solt",
                        "Short-open-load-thru (SOLT)",
                        "Corrects all four parameters with a coaxial kit of known standards.")
                .withSettings(Stream.concat(Kit.allSettings(), Stream.of(ErrorModel.SYMMETRIC))
                        .toArray(Setting<?>[]::new))
                .withInputs(INPUTS.toArray(Input[]::new));
    }

    @Override
    Solution solve(Problem problem) {
        Standards standards = new Standards(problem, INPUTS);
        Kit kit = new Kit(problem, standards);
        Sweep thru = standards.get(KnownStandards.THRU, S21);
        if (!thru.has(S12)) {
            throw standards.refusal(
                    KnownStandards.THRU,
                    "holds no S12. For an analyser that measures forwards only, use the calibration one-path");
        }
        KnownStandards first = KnownStandards.on(S11, standards, kit);
        KnownStandards second = new KnownStandards(
                List.of(
                        standards.secondReflection(KnownStandards.SHORT, SHORT2),
                        standards.secondReflection(KnownStandards.OPEN, OPEN2),
                        standards.secondReflection(KnownStandards.LOAD, LOAD2)),
                kit.reflections(S22));
        IntFunction<TwoPort> actual = kit.thru();
        Optional<Sweep> isolation = standards.find(KnownStandards.ISOLATION);
        ErrorModel model = new ErrorModel(
                first.withThru(thru, actual, isolation),
                second.withThru(thru.reversed(), i -> actual.apply(i).reversed(), isolation.map(Sweep::reversed)));
        requireAnySolved(model, KnownStandards.REMEDY);
        BitSet doubtful = first.doubtful();
        doubtful.or(second.doubtful());
        return new Solution(
                new Calibration("SOLT", Calibration.BOTH_PORTS, standards.grid(), model, doubtful),
                KnownStandards.DOUBT,
                KnownStandards.REMEDY,
                Details.NONE.andAll(standards.notices()));
    }
}
