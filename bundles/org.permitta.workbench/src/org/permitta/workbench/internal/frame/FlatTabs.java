package org.permitta.workbench.internal.frame;

import org.eclipse.swt.custom.CTabFolder;
import org.permitta.workbench.internal.ui.Theme;

/** Gives a stack's tabs a flat look, without the start-up cost of a style sheet engine. */
final class FlatTabs {
    private static final int HEIGHT = 27;

    private FlatTabs() {}

    static void applyTo(CTabFolder folder) {
        folder.setTabHeight(HEIGHT);
        folder.setSelectionBackground(Theme.paper());

        folder.setHighlightEnabled(false);
    }
}
