package org.permitta.workbench.internal.ui;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of widgets that wraps to its width and scrolls when it is too tall. */
public final class Page {
    private static final String KEY = Page.class.getName();

    /** GTK lays its scroll bar over the content. */
    private static final int RIGHT_MARGIN = SWT.getPlatform().equals("gtk") ? 20 : 10;

    private final ScrolledComposite scroller;
    private final Composite body;
    private boolean isStale;

    public Page(Composite parent) {
        scroller = Ui.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
        // A bar that shows only while scrolling would hide that there is more.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.setData(KEY, this);
        body = Ui.column(scroller);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(10, RIGHT_MARGIN, 8, 8)
                .spacing(0, 8)
                .applyTo(body);
        scroller.setContent(body);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    public Composite body() {
        return body;
    }

    public Control control() {
        return scroller;
    }

    /** Lays out again, soon and once, after a control changed its size. */
    public static void reflow(Control control) {
        for (Control outer = control; outer != null; outer = outer.getParent()) {
            if (outer.getData(KEY) instanceof Page page) {
                page.fitSoon();
                return;
            }
        }
        control.requestLayout();
    }

    private void fitSoon() {
        if (!isStale) {
            isStale = true;
            scroller.getDisplay().asyncExec(() -> {
                isStale = false;
                if (!scroller.isDisposed()) {
                    body.layout(true, true);
                    fit();
                }
            });
        }
    }

    private void fit() {
        int width = scroller.getClientArea().width;
        if (width > 0) {
            scroller.setMinHeight(body.computeSize(width, SWT.DEFAULT).y);
        }
    }
}
