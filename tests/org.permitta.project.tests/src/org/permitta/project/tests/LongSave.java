package org.permitta.project.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.io.Source;
import org.permitta.project.Project;
import org.permitta.project.ProjectFile;

/** A process that spends seconds on saving one project. */
public final class LongSave {
    private LongSave() {}

    /** Saves over the file named. */
    public static void main(String[] arguments) {
        byte[] noise = new byte[100 << 20];
        new SplittableRandom(1).nextBytes(noise);
        Measurement large = Measurement.of(Source.of("noise", noise));
        ProjectFile.save(Project.EMPTY.withMeasurements(List.of(large)), Path.of(arguments[0]));
    }
}
