package org.permitta.io.internal;

import java.io.IOException;
import java.util.List;
import org.permitta.core.io.Source;

/** A reader of tables that are not kept as text. */
public interface Tabular {
    /** Each sheet as text with semicolons, with the source's options; at least one. */
    List<Source> sheets(Source source) throws IOException;
}
