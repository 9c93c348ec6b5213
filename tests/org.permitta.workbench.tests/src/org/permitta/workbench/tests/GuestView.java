package org.permitta.workbench.tests;

import jakarta.inject.Inject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.permitta.core.analysis.Catalog;

/** A view that this plug-in adds through a model fragment, with nothing but public API. */
public final class GuestView {
    @Inject
    public GuestView(Composite parent, Catalog catalog) {
        new Label(parent, SWT.NONE).setText("The guest sees " + catalog.auto().id());
    }
}
