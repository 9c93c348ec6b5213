package org.permitta.io.internal.text;

/** The sizes beyond which a file is refused. All are far above real use. */
public final class Limits {
    /** Of one sweep. */
    public static final int POINTS = 2_000_000;

    /** Of one line, in bytes. */
    public static final int LINE_BYTES = 1 << 20;

    /** Of one network. */
    public static final int PORTS = 64;

    /** Of one line. A point of the largest network fits. */
    public static final int CELLS = 2 * PORTS * PORTS + 1;

    /** The lines of a file's comments that are kept. */
    public static final int COMMENT_LINES = 500;

    /** The titles, labels and footers around a table, apart from comments. */
    public static final int TEXT_LINES = 10_000;

    private Limits() {}
}
