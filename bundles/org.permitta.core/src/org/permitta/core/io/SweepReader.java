package org.permitta.core.io;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.permitta.core.InputException;
import org.permitta.core.Sweep;
import org.permitta.core.setting.Contribution;

/** Reads one format of S-parameter file. Its descriptor's settings are taken from {@link Source#options()}. */
@ConsumerType
public interface SweepReader extends Contribution {
    /** How sure a reader is that a file is in its format. The surest one reads it. */
    enum Match {
        NO,
        /** The file has a shape that other formats share, such as a table of numbers. */
        POSSIBLE,
        /** The file has the format's structure. */
        LIKELY,
        /** The file names its format. */
        CERTAIN
    }

    /**
     * Judges a file by its content, quickly.
     *
     * @param head the first few thousand characters, decoded, with LF at the line ends
     */
    Match recognise(Source source, String head);

    /**
     * Reads the file.
     *
     * @throws InputException naming the file, the line, the value and the remedy
     */
    Sweep read(Source source) throws IOException;
}
