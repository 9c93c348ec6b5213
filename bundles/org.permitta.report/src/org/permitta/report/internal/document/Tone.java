package org.permitta.report.internal.document;

/** How a text stands out. The words always say it too, for a page printed in grey. */
public enum Tone {
    PLAIN(0x1F2933, 0xF3F6F9),
    QUIET(0x5B6773, 0xF3F6F9),
    ACCENT(0x17456E, 0xE6EDF4),
    GOOD(0x1B6B3A, 0xEAF5EE),
    CAUTION(0x9A5300, 0xFDF4E5),
    BAD(0xB3261E, 0xFCECEB);

    private final int ink;
    private final int wash;

    Tone(int ink, int wash) {
        this.ink = ink;
        this.wash = wash;
    }

    /** The colour of the text, as 0xRRGGBB. */
    public int ink() {
        return ink;
    }

    /** The colour behind the text, where it has one. */
    public int wash() {
        return wash;
    }
}
