package org.permitta.workbench.internal.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.permitta.workbench.internal.session.Preferences;

/** The small questions: which file, whether to go on, and what went wrong. */
public final class Prompts {
    /** Asks for files. The system's dialog has no widgets that a test could drive, so it can be replaced. */
    @FunctionalInterface
    public interface Chooser {
        /**
         * The files chosen; none if the user cancelled.
         *
         * @param style {@code SWT.OPEN}, perhaps with {@code SWT.MULTI}, or {@code SWT.SAVE}
         */
        List<Path> choose(String title, int style, String name);
    }

    private static final String FOLDER = "folder";

    private final Supplier<Shell> window;
    private final Preferences preferences;
    private Chooser chooser = this::askSystem;

    public Prompts(Supplier<Shell> window, Preferences preferences) {
        this.window = window;
        this.preferences = preferences;
    }

    public void setChooser(Chooser replacement) {
        chooser = replacement;
    }

    /** The parent for a dialog: the dialog on top, or else the window. */
    public Shell shell() {
        Shell top = window.get();
        for (Shell dialog : top.getShells()) {
            top = dialog.isVisible() && (dialog.getStyle() & SWT.APPLICATION_MODAL) != 0 ? dialog : top;
        }
        return top;
    }

    public List<Path> openMany(String title) {
        return chooser.choose(title, SWT.OPEN | SWT.MULTI, "");
    }

    public Optional<Path> open(String title) {
        return chooser.choose(title, SWT.OPEN, "").stream().findFirst();
    }

    /** Asks where to save. A name that ends in none of the extensions is given the first. */
    public Optional<Path> save(String title, String name, List<String> extensions) {
        String stem = name.replaceFirst("\\.[A-Za-z]\\w*$", "").replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
        return chooser.choose(title, SWT.SAVE, stem + "." + extensions.getFirst()).stream()
                .findFirst()
                .flatMap(file -> withExtension(file, extensions));
    }

    private Optional<Path> withExtension(Path file, List<String> extensions) {
        String name = String.valueOf(file.getFileName());
        if (extensions.stream().anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending))) {
            return Optional.of(file);
        }
        Path named = file.resolveSibling(name + "." + extensions.getFirst());
        boolean isFree = !Files.exists(named)
                || ask("Replace the file?", named.getFileName() + " exists already.", "Replace", "Cancel") == 0;
        return isFree ? Optional.of(named) : Optional.empty();
    }

    /** The index of the answer; negative if the dialog was closed. */
    public int ask(String title, String question, String... answers) {
        return new MessageDialog(shell(), title, null, Ui.literal(question), MessageDialog.QUESTION, 0, answers).open();
    }

    public void error(String title, String message) {
        MessageDialog.openError(shell(), title, Ui.literal(message));
    }

    public void inform(String title, String message) {
        MessageDialog.openInformation(shell(), title, Ui.literal(message));
    }

    private List<Path> askSystem(String title, int style, String name) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        dialog.setFilterPath(
                preferences.get(FOLDER).isEmpty() ? System.getProperty("user.dir") : preferences.get(FOLDER));
        String first = dialog.open();
        if (first == null) {
            return List.of();
        }
        preferences.put(FOLDER, dialog.getFilterPath());
        return (style & SWT.MULTI) == 0
                ? List.of(Path.of(first))
                : Arrays.stream(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }
}
