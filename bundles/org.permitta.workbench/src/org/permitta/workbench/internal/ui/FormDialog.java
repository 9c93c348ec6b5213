package org.permitta.workbench.internal.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A resizable dialog with a title, whose content is a grid. */
public abstract class FormDialog extends org.eclipse.jface.dialogs.Dialog {
    private final String title;
    private final int width;

    protected FormDialog(Desk desk, String title, int width) {
        super(desk.prompts().shell());
        this.title = title;
        this.width = width;
    }

    /** Adds the widgets to a grid of one column. */
    protected abstract void fill(Composite body);

    /** Keeps the dialog in step from the moment it is shown. */
    protected final void follow(Desk desk, Control body, Runnable refresh) {
        desk.updates().subscribe(body, refresh);
        getShell().addListener(SWT.Show, event -> desk.updates().request());
        refresh.run();
    }

    /** Enables or disables the default button, once there is one. */
    protected final void setComplete(boolean isComplete) {
        Button ok = getButton(IDialogConstants.OK_ID);
        if (ok != null) {
            ok.setEnabled(isComplete);
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault(false)
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(14, 12).spacing(6, 10).applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).hint(width, SWT.DEFAULT).applyTo(body);
        fill(body);
        return body;
    }
}
