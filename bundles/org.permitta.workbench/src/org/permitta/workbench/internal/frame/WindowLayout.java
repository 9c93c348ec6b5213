package org.permitta.workbench.internal.frame;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.permitta.workbench.internal.session.Preferences;

/** Remembers the window's size and the places of its dividers between runs, and puts them back on request. */
public final class WindowLayout {
    static final Point MINIMUM = new Point(1000, 620);

    private static final Point PREFERRED = new Point(1500, 940);
    private static final String SIZE = "layout.size";
    private static final String WEIGHT = "layout.";

    private final MWindow window;
    private final Preferences preferences;
    private final Map<MUIElement, String> defaults = new HashMap<>();

    WindowLayout(MWindow window, EModelService model, Preferences preferences) {
        this.window = window;
        this.preferences = preferences;
        for (MPartSashContainer sash : model.findElements(window, null, MPartSashContainer.class)) {
            sash.getChildren().stream()
                    .filter(child -> child.getContainerData() != null)
                    .forEach(child -> defaults.put(child, child.getContainerData()));
        }
    }

    void restore() {

        defaults.keySet().forEach(element -> {
            String weight = preferences.get(WEIGHT + element.getElementId());
            if (weight.matches("\\d{1,6}")) {
                element.setContainerData(weight);
            }
        });
        Matcher size = Pattern.compile("(\\d{3,5})x(\\d{3,5})").matcher(preferences.get(SIZE));
        Point wanted = size.matches()
                ? new Point(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)))
                : PREFERRED;
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setWidth(Math.min(wanted.x, screen.width));
        window.setHeight(Math.min(wanted.y, screen.height));
        window.setX(screen.x + (screen.width - window.getWidth()) / 2);
        window.setY(screen.y + (screen.height - window.getHeight()) / 2);
        if (wanted.x >= screen.width) {
            window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
        }
    }

    void remember() {
        defaults.keySet()
                .forEach(element -> preferences.put(WEIGHT + element.getElementId(), element.getContainerData()));
        Point size = ((Shell) window.getWidget()).getSize();
        preferences.put(SIZE, size.x + "x" + size.y);
        preferences.flush();
    }

    void reset() {
        defaults.forEach((element, weight) -> {
            element.setContainerData(weight);
            element.getTags().remove(IPresentationEngine.MAXIMIZED);
            element.getTags().remove(IPresentationEngine.MINIMIZED);
            if (element instanceof MPartStack stack && !stack.getChildren().isEmpty()) {
                stack.setSelectedElement(stack.getChildren().getFirst());
            }
        });
        ((Shell) window.getWidget()).layout(true, true);
    }
}
