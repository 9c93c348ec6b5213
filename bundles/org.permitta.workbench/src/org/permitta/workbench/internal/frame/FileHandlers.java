package org.permitta.workbench.internal.frame;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Shell;
import org.permitta.workbench.internal.dialog.ExportDialog;
import org.permitta.workbench.internal.ui.Desk;

/** The commands of the File menu. */
public final class FileHandlers {
    private FileHandlers() {}

    /** A command that needs a specimen. */
    public abstract static class OnSpecimen {
        @CanExecute
        public boolean canExecute(Desk desk) {
            return !desk.session().specimens().isEmpty();
        }
    }

    public static final class New {
        @Execute
        public void execute(Documents documents) {
            documents.startAfresh();
        }
    }

    public static final class Open {
        @Execute
        public void execute(Documents documents) {
            documents.chooseAndOpen();
        }
    }

    public static final class Save extends OnSpecimen {
        @Execute
        public void execute(Documents documents) {
            documents.save(false, () -> {});
        }
    }

    public static final class SaveAs extends OnSpecimen {
        @Execute
        public void execute(Documents documents) {
            documents.save(true, () -> {});
        }
    }

    public static final class Export extends OnSpecimen {
        @Execute
        public void execute(Desk desk) {
            ExportDialog.export(desk);
        }
    }

    public static final class Report extends OnSpecimen {
        @Execute
        public void execute(Desk desk) {
            ExportDialog.report(desk);
        }
    }

    public static final class Quit {
        @Execute
        public void execute(MWindow window) {
            ((Shell) window.getWidget()).close();
        }
    }
}
