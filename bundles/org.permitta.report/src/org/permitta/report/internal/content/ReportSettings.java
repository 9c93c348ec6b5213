package org.permitta.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Setting;

/** The settings that both forms of the report take. */
public final class ReportSettings {
    static final Setting<String> LABORATORY = Setting.text("laboratory", "Laboratory", "Who issues the report.");
    static final Setting<String> CUSTOMER = Setting.text("customer", "Customer", "Whom the report is for.");
    static final Setting<String> REFERENCE =
            Setting.text("report-number", "Report number", "The laboratory's own reference.");
    static final Setting<String> MEASURED_AT =
            Setting.text("measured-at", "Time of measurement", "Date and time, where the file does not hold them.");
    static final Setting<String> AVERAGING = Setting.text(
            "averaging-factor", "Averaging factor", "The analyser's averaging, where the file does not hold it.");
    static final Setting<String> SWEEP_TYPE =
            Setting.text("sweep-type", "Sweep type", "How the analyser swept, such as stepped.");
    static final Setting<Double> IMPEDANCE = Setting.quantity(
                    "system-impedance",
                    "System impedance",
                    Dimension.RESISTANCE,
                    "The analyser's reference impedance, where the file does not hold it.")
            .positive();
    static final Setting<String> REMARKS = Setting.text("remarks", "Remarks", "Printed under the summary.");
    static final Setting<Boolean> COMPARISON = Setting.toggle(
                    "comparison", "Compare methods", "Runs the compared methods, or all of them, for the report.")
            .orElse("yes");
    static final Setting<Integer> ROWS = Setting.integer(
                    "rows",
                    "Most rows of values",
                    2,
                    200_001,
                    "A longer sweep is listed at equal intervals of points, and the report says so.")
            .orElse("10001");

    private ReportSettings() {}

    /** The descriptor with the shared settings before its own. */
    public static Descriptor addTo(Descriptor descriptor) {
        List<Setting<?>> all = new ArrayList<>(List.of(
                LABORATORY,
                CUSTOMER,
                REFERENCE,
                MEASURED_AT,
                AVERAGING,
                SWEEP_TYPE,
                IMPEDANCE,
                REMARKS,
                COMPARISON,
                ROWS));
        all.addAll(descriptor.settings());
        return descriptor.withSettings(all.toArray(Setting<?>[]::new));
    }
}
