package org.permitta.workbench.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.setting.Input;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.Shown;
import org.permitta.workbench.internal.ui.Ui;

/** The files that a plug-in takes, in the order that the user is led through them. */
public final class InputList {
    private record Slot(Input input, String role) {}

    private final Desk desk;
    private final SpecimenValues values;
    private final List<Input> inputs;
    private final Composite list;
    private final Shown shown = new Shown();
    private List<InputRow> rows = List.of();

    public InputList(Composite parent, Desk desk, SpecimenValues values, List<Input> inputs) {
        this.desk = desk;
        this.values = values;
        this.inputs = inputs;
        list = Ui.grid(parent, 1);
    }

    public void refresh() {
        List<Slot> slots = inputs.stream()
                .filter(input -> input.isRelevant(values.settings()))
                .flatMap(this::slotsOf)
                .toList();
        if (shown.changed(slots)) {
            Ui.clear(list);
            rows = slots.stream()
                    .map(slot -> new InputRow(list, desk, values, slot.input(), slot.role()))
                    .toList();
        }
        Ui.show(list, !rows.isEmpty());
        Optional<InputRow> next = rows.stream().filter(InputRow::isLacking).findFirst();
        rows.forEach(row -> row.refresh(next.filter(row::equals).isPresent()));
    }

    /** An input has one row; a repeatable one has a row for each file, and a free one after them. */
    private Stream<Slot> slotsOf(Input input) {
        if (!input.isRepeatable()) {
            return Stream.of(new Slot(input, input.role()));
        }
        Set<String> given = values.sources().keySet();
        String free = input.role();
        for (int number = 2; given.contains(free); number++) {
            free = input.role() + "-" + number;
        }
        return Stream.concat(given.stream().filter(input::answersTo), Stream.of(free))
                .map(role -> new Slot(input, role));
    }
}
