package org.permitta.io.internal;

import java.io.IOException;
import org.permitta.core.io.Source;

/** A reader of a table that is not kept as text. */
public interface Tabular {
    /** The table as tab-separated text, with the source's name and options. */
    Source asText(Source source) throws IOException;
}
