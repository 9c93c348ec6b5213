package org.permitta.workbench.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.permitta.core.Details;
import org.permitta.core.plot.Plot;

/** All of some {@link Details}: a choice of their plots and tables, over their figures and findings. */
public final class DetailsPanel {
    private static final int PLOTS_TOGETHER = 2;
    private static final int LEAST_FOR_SUMMARY = 60;
    private static final double MOST_FOR_SUMMARY = 0.42;

    /** Plots that are shown together, or a table. */
    private record Sheet(String title, List<Plot> plots, Optional<org.permitta.core.Table> table) {}

    private final Desk desk;
    private final SashForm sash;
    private final Composite top;
    private final List<Choice<Sheet>> choices;
    private final Composite plotArea;
    private final PlotGrid plots;
    private final Composite tableArea;
    private final DataTable table;
    private final Page page;
    private final Summary summary;
    private final Shown shown = new Shown();
    private final Shown summarySize = new Shown();
    private final Shown width = new Shown();
    private String chosen = "";
    private Runnable refresh = () -> {};

    public DetailsPanel(Composite parent, Desk desk, String name) {
        this.desk = desk;
        sash = Ui.fill(new SashForm(parent, SWT.VERTICAL));
        sash.setBackground(Theme.rule());
        sash.setSashWidth(2);
        top = Ui.column(sash);
        plotArea = Ui.column(top);
        plots = new PlotGrid(plotArea, desk, name);
        tableArea = Ui.column(top);
        Composite header = Ui.grid(tableArea, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(header);
        choices = Stream.of(plots.controls(1), Ui.grid(header, 1))
                .map(place -> new Choice<Sheet>(place, this::choose))
                .toList();
        choices.forEach(choice -> Ui.named(choice.control(), name + " sheet"));
        table = new DataTable(tableArea, name + " table");
        Ui.button(header, "Copy all", table::copyAll).setImage(Icon.COPY.image());
        page = new Page(sash);
        summary = new Summary(page.body(), desk);
        page.body().addListener(SWT.Resize, event -> parent.getDisplay().asyncExec(this::adapt));
        sash.addListener(SWT.Resize, event -> divide());
    }

    /** The details without their findings, for where another view shows those. */
    public static Details withoutFindings(Details details) {
        Details rest = details.parameters().stream().reduce(Details.NONE, Details::and, Details::and);
        rest = details.plots().stream().reduce(rest, Details::and, Details::and);
        rest = details.tables().stream().reduce(rest, Details::and, Details::and);
        return details.attachments().stream().reduce(rest, Details::and, Details::and);
    }

    /** Has a dragged stretch set the settings of the plug-in with this id. */
    public void editSettingsOf(Supplier<String> owner) {
        plots.onDrag((binding, ends) -> desk.session()
                .edit(specimen -> specimen.with(owner.get() + "." + binding.fromSetting(), ends.getFirst())
                        .with(owner.get() + "." + binding.toSetting(), ends.getLast())));
    }

    public void show(Details details) {
        show(details, List.of());
    }

    /** Shows the details, with further plots that belong together after their own. */
    public void show(Details details, List<Plot> beforeAndAfter) {
        refresh = () -> show(details, beforeAndAfter);
        summary.show(details);
        if (shown.changed(
                details.plots(),
                details.tables(),
                details.parameters(),
                details.findings(),
                beforeAndAfter,
                chosen,
                desk.activity().generation())) {
            List<Sheet> sheets = sheets(details, beforeAndAfter);
            sash.setMaximizedControl(sheets.isEmpty() ? page.control() : Summary.isEmpty(details) ? top : null);
            choices.forEach(choice -> Ui.show(choice.control(), sheets.size() > 1));
            if (summarySize.changed(
                    details.parameters().size(),
                    details.findings().size(),
                    details.attachments().size())) {
                divide();
            }
            sheets.stream()
                    .filter(sheet -> sheet.title().equals(chosen))
                    .findFirst()
                    .or(() -> sheets.stream().findFirst())
                    .ifPresent(sheet -> {
                        choices.forEach(
                                choice -> choice.show(sheets, offered -> numbered(offered, sheets), sheet::equals));
                        show(sheet);
                    });
        }
        plots.highlight(desk.navigation().highlighted());
    }

    /** The count tells that the closed list holds more to see. */
    private static String numbered(Sheet sheet, List<Sheet> sheets) {
        return sheet.title() + " (" + (sheets.indexOf(sheet) + 1) + " of " + sheets.size() + ")";
    }

    private void adapt() {
        if (!sash.isDisposed() && width.changed(sash.getSize().x)) {
            refresh.run();
            divide();
        }
    }

    private void choose(Sheet sheet) {
        chosen = sheet.title();
        refresh.run();
    }

    /** Gives the figures and findings the height they need, and the plots the rest. */
    private void divide() {
        Point size = sash.getSize();
        if (size.y > 0) {
            page.body().layout(true, true);
            int wanted = Math.max(
                    LEAST_FOR_SUMMARY, page.body().computeSize(size.x, SWT.DEFAULT).y + 2 * sash.getSashWidth());
            int needed = (int) Math.min(wanted, MOST_FOR_SUMMARY * size.y);
            sash.setWeights(size.y - needed, needed);
        }
    }

    private void show(Sheet sheet) {
        Ui.show(plotArea, sheet.table().isEmpty());
        Ui.show(tableArea, sheet.table().isPresent());
        sheet.table()
                .ifPresentOrElse(
                        rows -> table.show(rows.columns(), rows.rows().size(), rows.rows()::get),
                        () -> plots.show(sheet.plots()));
    }

    private static List<Sheet> sheets(Details details, List<Plot> beforeAndAfter) {
        List<Sheet> sheets = new ArrayList<>();
        for (Plot plot : details.plots()) {
            sheets.add(new Sheet(
                    plot.title().isEmpty() ? plot.y().label() : plot.title(), List.of(plot), Optional.empty()));
        }
        if (details.plots().size() >= PLOTS_TOGETHER) {
            // All together come first only while each stays large enough to read.
            sheets.add(
                    details.plots().size() == PLOTS_TOGETHER ? 0 : sheets.size(),
                    new Sheet("All plots", details.plots(), Optional.empty()));
        }
        if (!beforeAndAfter.isEmpty()) {
            boolean hasHandle = details.plots().stream()
                    .flatMap(plot -> plot.stretches().stream())
                    .anyMatch(stretch -> stretch.binding().isPresent());
            sheets.add(hasHandle ? sheets.size() : 0, new Sheet("Before and after", beforeAndAfter, Optional.empty()));
        }
        details.tables().forEach(rows -> sheets.add(new Sheet("Table: " + rows.title(), List.of(), Optional.of(rows))));
        return sheets;
    }
}
