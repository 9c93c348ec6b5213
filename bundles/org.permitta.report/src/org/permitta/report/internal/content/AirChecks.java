package org.permitta.report.internal.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.permitta.core.Band;
import org.permitta.core.Finding;
import org.permitta.core.Property;
import org.permitta.core.Table;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.export.Doubts;

/** The measurements of the empty holder that ASTM D5568 asks for in 10.2 and 10.4, as the verifying tool gave them. */
record AirChecks(Optional<ToolRun> run) {
    /** The tool gives one table of ε against frequency for each check, with the word "air" in its title. */
    static final String TOOL = "verify";

    /** Some files keep only seven digits of a frequency. */
    private static final double ROUNDING = 1e-6;

    /** Whether the measurement holds checks, be the tool attached or only its files. */
    static boolean areIn(Measurement measurement) {
        return measurement.settings().get(Options.TOOLS).contains(TOOL)
                || measurement.sources().keySet().stream().anyMatch(role -> role.startsWith(TOOL + "."));
    }

    /** That another check is due says something about today, and nothing about the measurement. */
    static boolean isReminder(Finding finding) {
        return finding.code().equals("air-check-due");
    }

    List<Table> tables() {
        return run.stream()
                .flatMap(done -> done.details().tables().stream())
                .filter(table -> table.columns().containsAll(List.of("frequency_hz", Property.EPS_REAL.column()))
                        && table.title().toLowerCase(Locale.ROOT).matches("(?s)air\\b.*"))
                .toList();
    }

    /** Why these are not the standard's checks, a sentence each. */
    List<String> shortcomings(Band reported) {
        List<String> reasons = new ArrayList<>();
        // One file given twice is one check.
        if (tables().stream().map(Table::rows).distinct().count() == 1) {
            reasons.add("Air was measured once; the standard asks for it at the beginning and at the end (10.4).");
        } else if (tables().isEmpty()) {
            reasons.add("The calibration was not verified with the empty holder (10.2 and 10.4).");
        }
        if (!tables().stream().allMatch(table -> covers(table, reported))) {
            reasons.add("An air check does not cover the reported frequencies (12.1.5).");
        }
        run.stream()
                .flatMap(done -> Doubts.in(done.details()).stream())
                .filter(finding -> !isReminder(finding))
                .forEach(finding -> reasons.add(finding.cause()));
        return reasons;
    }

    private static boolean covers(Table check, Band reported) {
        int column = check.columns().indexOf("frequency_hz");
        DoubleSummaryStatistics hz = check.rows().stream()
                .mapToDouble(row -> row.get(column) instanceof Double number ? number : Double.NaN)
                .summaryStatistics();
        return hz.getMin() <= reported.fromHz() * (1 + ROUNDING) && hz.getMax() >= reported.toHz() * (1 - ROUNDING);
    }
}
