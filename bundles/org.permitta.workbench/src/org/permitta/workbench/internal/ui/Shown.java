package org.permitta.workbench.internal.ui;

import java.util.List;
import java.util.Optional;

/** Remembers what a view last showed, so that it is built again only when that changes. */
public final class Shown {
    private Optional<List<Object>> last = Optional.empty();

    /** Whether these differ from those of the last call. */
    public boolean changed(Object... state) {
        Optional<List<Object>> now = Optional.of(List.of(state));
        boolean isChanged = !now.equals(last);
        last = now;
        return isChanged;
    }
}
