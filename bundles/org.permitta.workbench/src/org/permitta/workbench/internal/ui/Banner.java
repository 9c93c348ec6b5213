package org.permitta.workbench.internal.ui;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A tinted strip that holds a {@link Notice}. */
public final class Banner {
    private final Composite strip;
    private final Label icon;
    private final Label heading;
    private final Label text;
    private final Button button;
    private Runnable action = () -> {};

    public Banner(Composite parent, String name) {
        strip = Ui.grid(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(8, 4)
                .applyTo(strip);
        strip.setBackground(Theme.wash());
        icon = Ui.icon(strip, Icon.NOTE);
        Composite words = Ui.grid(strip, 1);
        heading = Ui.named(Ui.paragraph(words, ""), name);
        heading.setFont(Theme.bold());
        text = Ui.named(Ui.paragraph(words, ""), name + " text");
        button = Ui.named(Ui.button(words, "", () -> action.run()), name + " action");
        hide();
    }

    public Composite control() {
        return strip;
    }

    public void show(Notice notice) {
        Ui.setIcon(icon, notice.icon());
        Ui.say(heading, notice.heading());
        Ui.say(text, notice.text());
        if (!button.getText().equals(Ui.literal(notice.action()))) {
            button.setText(Ui.literal(notice.action()));
            Page.reflow(button);
        }
        Ui.show(button, !notice.action().isEmpty());
        action = notice.run();
        Ui.show(strip, true);
    }

    public void focusAction() {
        button.setFocus();
    }

    public void hide() {
        Ui.show(strip, false);
    }
}
