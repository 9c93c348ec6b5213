package org.permitta.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.permitta.core.Finding;
import org.permitta.core.analysis.Measurement;

/**
 * What a project file holds. Results are not kept: they are computed again from the measurements.
 *
 * @param versions the versions of the bundles that last computed its results, by symbolic name
 */
public record Project(List<Measurement> measurements, Map<String, String> versions) {
    /** No measurement yet. */
    public static final Project EMPTY = new Project(List.of(), Map.of());

    /** Copies both. */
    public Project {
        measurements = List.copyOf(measurements);
        versions = Collections.unmodifiableMap(new TreeMap<>(versions));
    }

    /** This project with other measurements. */
    public Project withMeasurements(List<Measurement> changed) {
        return new Project(changed, versions);
    }

    /** This project with a result's versions added; those of plug-ins that did not run are kept. */
    public Project withVersions(Map<String, String> computedBy) {
        Map<String, String> both = new HashMap<>(versions);
        both.putAll(computedBy);
        return new Project(measurements, both);
    }

    /** A note, if a result was computed by other releases than the project was. Builds of one release count as equal. */
    public Optional<Finding> versionChange(Map<String, String> computedBy) {
        List<String> changes = new ArrayList<>();
        versions.forEach((bundle, then) -> {
            String now = computedBy.getOrDefault(bundle, then);
            if (!release(now).equals(release(then))) {
                changes.add(bundle + " " + release(then) + " (now " + release(now) + ")");
            }
        });
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Finding.note(
                "version-changed",
                "The project was saved with " + String.join(", ", changes) + ", so its numbers may differ."));
    }

    private static String release(String version) {
        return version.replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
    }
}
