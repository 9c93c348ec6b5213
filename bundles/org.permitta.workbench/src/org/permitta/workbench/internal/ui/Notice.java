package org.permitta.workbench.internal.ui;

/**
 * What stands in place of something that cannot be shown yet, or at the head of a page: why, and what to do next.
 *
 * @param action the text of its button; empty for none
 */
public record Notice(Icon icon, String heading, String text, String action, Runnable run) {
    public static Notice of(Icon icon, String heading, String text) {
        return new Notice(icon, heading, text, "", () -> {});
    }

    public Notice withAction(String label, Runnable onClick) {
        return new Notice(icon, heading, text, label, onClick);
    }
}
