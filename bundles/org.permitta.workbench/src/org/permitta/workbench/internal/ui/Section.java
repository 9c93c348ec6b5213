package org.permitta.workbench.internal.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A heading over a part of a page that can be folded away. */
public final class Section {
    private static final int ARROW = 13;

    private final Composite whole;
    private final Canvas arrow;
    private final Composite body;
    private boolean isOpen;
    private Runnable toggled = () -> {};

    public Section(Composite parent, String title, boolean isOpen) {
        whole = Ui.grid(parent, 1);
        Composite header = Ui.grid(whole, 3);
        arrow = new Canvas(header, SWT.NONE);
        GridDataFactory.swtDefaults().hint(ARROW, ARROW).applyTo(arrow);
        arrow.addListener(SWT.Paint, event -> paintArrow(event.gc));
        arrow.addListener(SWT.MouseUp, event -> toggle());
        arrow.addListener(SWT.FocusIn, event -> arrow.redraw());
        arrow.addListener(SWT.FocusOut, event -> arrow.redraw());
        arrow.addListener(SWT.Traverse, event -> event.doit = true);
        arrow.addListener(SWT.KeyDown, event -> {
            if (event.character == ' ') {
                toggle();
            }
        });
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
        arrow.redraw();
        Ui.show(body, open);
    }

    /** Shows or hides the section with its heading. */
    public void setShown(boolean isShown) {
        Ui.show(whole, isShown);
    }

    private void paintArrow(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.accent());
        gc.fillPolygon(isOpen ? new int[] {2, 4, 11, 4, 6, 10} : new int[] {4, 2, 4, 11, 10, 6});
        if (arrow.isFocusControl()) {
            gc.drawFocus(0, 0, ARROW, ARROW);
        }
    }

    private void toggle() {
        setOpen(!isOpen);
        toggled.run();
    }
}
