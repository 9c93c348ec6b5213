package org.permitta.project.internal;

/** The names and limits of the file format, which docs/project-file.md describes. */
public final class Layout {
    /** The zip's first entry, which lists the measurements. */
    public static final String INDEX = "permitta-project.json";

    static final String FORMAT = "permitta-project";

    /** Raised only for a change that an older reader would misread; it passes over fields that it does not know. */
    static final int VERSION = 1;

    static final int MAX_INDEX_BYTES = 16 << 20;
    static final long MAX_DATA_BYTES = 2048L << 20;

    private Layout() {}
}
