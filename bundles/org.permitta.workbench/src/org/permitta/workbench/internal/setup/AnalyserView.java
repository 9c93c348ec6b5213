package org.permitta.workbench.internal.setup;

import jakarta.inject.Inject;
import org.eclipse.swt.widgets.Composite;
import org.permitta.workbench.internal.ui.Page;
import org.permitta.workbench.internal.ui.Ui;

/** Connects to an analyser. */
public final class AnalyserView {
    @Inject
    public AnalyserView(Composite parent) {
        Ui.hint(new Page(parent).body(), "No analyser driver is installed.");
    }
}
