package org.permitta.report.internal.document;

import java.util.List;

/**
 * A whole report. Every text in it is plain text.
 *
 * @param kind what sort of document it is, above the subject
 * @param subject what was tested
 * @param byline who issued it, and when
 */
public record Document(String kind, String subject, String byline, List<Block> blocks) {
    /** Copies the blocks. */
    public Document {
        blocks = List.copyOf(blocks);
    }
}
