package org.permitta.workbench.internal.frame;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Ui;

/** A button for each perspective, at the right of the tool bar. */
public final class Switcher {
    @Inject
    public Switcher(Composite parent, Desk desk) {
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(0, 6, 0, 0).applyTo(strip);
        MPerspectiveStack stack = desk.navigation().perspectives();
        Composite row = new Composite(strip, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(stack.getChildren().size())
                .equalWidth(true)
                .extendedMargins(0, 0, 1, 4)
                .spacing(3, 0)
                .applyTo(row);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.BEGINNING)
                .grab(true, false)
                .applyTo(row);
        Map<MPerspective, Button> buttons = new HashMap<>();
        for (MPerspective perspective : stack.getChildren()) {
            Button button = Ui.named(new Button(row, SWT.TOGGLE), perspective.getElementId());
            button.setText(perspective.getLabel());
            Optional.ofNullable(perspective.getIconURI()).map(Icon::at).ifPresent(button::setImage);
            GridDataFactory.fillDefaults().applyTo(button);
            button.addListener(SWT.Selection, event -> {
                desk.navigation().showPerspective(perspective.getElementId());
                desk.updates().request();
            });
            buttons.put(perspective, button);
        }
        desk.updates()
                .subscribe(
                        strip,
                        () -> buttons.forEach((perspective, button) ->
                                button.setSelection(perspective == stack.getSelectedElement())));
    }
}
