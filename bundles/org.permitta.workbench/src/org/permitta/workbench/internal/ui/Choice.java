package org.permitta.workbench.internal.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values, each shown by its label. */
public final class Choice<T> {
    private final Combo combo;
    private List<T> values = List.of();

    public Choice(Composite parent, Consumer<T> chosen) {
        combo = Ui.stretch(new Combo(parent, SWT.READ_ONLY));
        combo.setVisibleItemCount(20);
        // Scrolling a page must not change the value that passes under the pointer.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> selected().ifPresent(chosen));
    }

    public Combo control() {
        return combo;
    }

    public Optional<T> selected() {
        int index = combo.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(values.get(index));
    }

    /** Offers these values, and selects the first that passes the test, or else none. */
    public void show(List<T> offered, Function<T, String> label, Predicate<T> isSelected) {
        values = offered;
        String[] labels = offered.stream().map(label).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        int index = IntStream.range(0, labels.length)
                .filter(i -> isSelected.test(offered.get(i)))
                .findFirst()
                .orElse(-1);
        if (index < 0) {
            combo.deselectAll();
        } else if (index != combo.getSelectionIndex()) {
            combo.select(index);
        }
    }
}
