package org.permitta.plot.swtchart.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.permitta.core.plot.Plot;
import org.permitta.core.plot.PlotView;

/** A window of stacked plots. */
final class Stage implements AutoCloseable {
    private final Display display = Display.getDefault();
    private final Shell shell = new Shell(display, SWT.NO_TRIM);

    Stage(int width, int height) {
        shell.setLayout(new FillLayout(SWT.VERTICAL));
        shell.setSize(width, height);
        shell.open();
    }

    static Chart chart(PlotView<Composite> view) {
        return (Chart) view.widget().getChildren()[0];
    }

    PlotView<Composite> add(Plot plot) {
        PlotView<Composite> view = new SwtChartRenderer().create(Composite.class, shell, plot);
        shell.layout();
        settle();
        return view;
    }

    void settle() {
        boolean busy = true;
        while (busy) {
            busy = display.readAndDispatch();
        }
    }

    @Override
    public void close() {
        shell.dispose();
        settle();
    }
}
