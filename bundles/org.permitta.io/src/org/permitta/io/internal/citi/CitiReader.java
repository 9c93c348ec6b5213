package org.permitta.io.internal.citi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.InputException;
import org.permitta.core.Sweep;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.io.SweepReader;
import org.permitta.core.setting.Descriptor;
import org.permitta.io.internal.text.Datasets;
import org.permitta.io.internal.text.Draft;
import org.permitta.io.internal.text.Limits;
import org.permitta.io.internal.text.Lines;

/** CITIfile, as the HP 8510, 8753 and 8720, Keysight's PNA and circuit simulators write it. */
@Component
public final class CitiReader implements SweepReader {
    private static final Descriptor DESCRIPTOR = Descriptor.of(
                    "citifile", "CITIfile", "CITIfile: .cti, .citi, .d1 and others.")
            .withSettings(SweepFiles.PORTS, Datasets.DATASET);
    private static final Pattern START = Pattern.compile("(?im)^[ \\t\"]*CITIFILE\\b");

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Match recognise(Source source, String head) {
        return START.matcher(head).find() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Sweep read(Source source) throws IOException {
        Draft draft = new Draft(source.name());
        List<DataPackage> packages = readPackages(source, draft);
        List<DataPackage> usable =
                packages.stream().filter(DataPackage::hasScattering).toList();
        if (usable.isEmpty()) {
            throw InputException.of(
                    "%s holds no S-parameters, only %s. Save the measured data, not a calibration set or kit.",
                    source,
                    packages.isEmpty() ? "comments" : packages.getFirst().contents());
        }
        List<Sweep> sweeps = new ArrayList<>();
        for (DataPackage one : usable) {
            // A memory without frequencies is no obstacle while another package has them.
            if (one.hasFrequencies() || usable.stream().noneMatch(DataPackage::hasFrequencies)) {
                sweeps.addAll(one.sweeps(source));
            }
        }
        List<Sweep> joined = Datasets.joined(sweeps);
        Datasets.doubt(source, joined.size()).ifPresent(draft::add);
        Sweep chosen = joined.get(Datasets.choose(source, joined.size()));
        chosen.metadata().forEach(draft::put);
        return draft.finish(chosen);
    }

    private static List<DataPackage> readPackages(Source source, Draft draft) throws IOException {
        List<DataPackage> packages = new ArrayList<>();
        int points = 0;
        try (Lines lines = new Lines(source)) {
            while (lines.next()) {
                String[] words = lines.bareText().toUpperCase(Locale.ROOT).split("\\s+", 8);
                if (words[0].equals("CITIFILE")) {
                    points += packages.isEmpty() ? 0 : packages.getLast().length();
                    if (packages.size() == Datasets.LIMIT || points >= Limits.POINTS) {
                        throw lines.error(
                                "the file goes on beyond the limit of %,d packages or %,d points in all. Export fewer.",
                                Datasets.LIMIT, Limits.POINTS);
                    }
                    if (!packages.isEmpty()) {
                        packages.getLast().checkComplete();
                    }
                    packages.add(new DataPackage(lines));
                } else if (packages.isEmpty() || !packages.getLast().take(words)) {
                    draft.remarks().add(lines);
                }
            }
            if (!packages.isEmpty()) {
                packages.getLast().checkComplete();
            }
        }
        return packages;
    }
}
