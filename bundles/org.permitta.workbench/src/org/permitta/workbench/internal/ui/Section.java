package org.permitta.workbench.internal.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** A heading over a part of a page that can be folded away. */
public final class Section {
    private final Composite whole;
    private final Link arrow;
    private final Composite body;
    private boolean isOpen;
    private Runnable toggled = () -> {};

    public Section(Composite parent, String title, boolean isOpen) {
        whole = Ui.grid(parent, 1);
        Composite header = Ui.grid(whole, 3);
        // A link, so that the keyboard reaches it.
        arrow = Ui.link(header, "", this::toggle);
        Label heading = Ui.named(Ui.label(header, title), "section " + title);
        heading.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        heading.setFont(Theme.bold());
        heading.setForeground(Theme.accent());
        heading.addListener(SWT.MouseUp, event -> toggle());
        Ui.rule(header);
        body = Ui.grid(whole, 1);
        setOpen(isOpen);
    }

    public Composite body() {
        return body;
    }

    /** Hears when the user opens or folds it. */
    public void onToggle(Runnable listener) {
        toggled = listener;
    }

    public boolean isOpen() {
        return isOpen;
    }

    public void setOpen(boolean open) {
        isOpen = open;
        arrow.setText(open ? "<a>▾</a>" : "<a>▸</a>");
        Ui.show(body, open);
    }

    /** Shows or hides the section with its heading. */
    public void setShown(boolean isShown) {
        Ui.show(whole, isShown);
    }

    private void toggle() {
        setOpen(!isOpen);
        toggled.run();
    }
}
