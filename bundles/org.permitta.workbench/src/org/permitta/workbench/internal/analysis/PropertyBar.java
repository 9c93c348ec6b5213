package org.permitta.workbench.internal.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.permitta.core.Property;
import org.permitta.core.analysis.Result;
import org.permitta.export.Column;
import org.permitta.plot.figures.ResultPlots;
import org.permitta.workbench.internal.ui.Ui;

/** Buttons for the properties to plot. Until the user presses one, they follow the results. */
final class PropertyBar {
    private final Map<Property, ToolItem> toggles = new EnumMap<>(Property.class);
    private final Map<Property, Boolean> chosen = new EnumMap<>(Property.class);

    PropertyBar(Composite parent, String name, Runnable changed) {
        ToolBar bar = Ui.toolBar(parent);
        for (Property property : Property.values()) {
            String tip = property == Property.CONDUCTIVITY ? "Show the conductivity" : "Show " + property.symbol();
            toggles.put(
                    property,
                    Ui.named(
                            Ui.toggle(bar, " " + property.symbol() + " ", tip, () -> {
                                chosen.put(property, toggles.get(property).getSelection());
                                changed.run();
                            }),
                            name + " " + property.column()));
        }
    }

    /** The properties to plot for these results; never none. */
    List<Property> shown(List<Result> results) {
        List<Property> usual = ResultPlots.properties(results);
        boolean isLiquid = results.stream().anyMatch(Column::isFromProbe);
        toggles.forEach((property, toggle) -> {
            boolean isConductivity = property == Property.CONDUCTIVITY;
            boolean exists = isConductivity || usual.contains(property);
            toggle.setEnabled(exists);
            toggle.setSelection(exists && chosen.getOrDefault(property, !isConductivity || isLiquid));
        });
        List<Property> shown = toggles.keySet().stream()
                .filter(property -> toggles.get(property).getSelection())
                .toList();
        toggles.get(Property.EPS_REAL).setSelection(shown.isEmpty() || shown.contains(Property.EPS_REAL));
        return shown.isEmpty() ? List.of(Property.EPS_REAL) : shown;
    }
}
