package org.permitta.workbench.internal.form;

import org.permitta.core.setting.Settings;

/** Settings that belong to no specimen, such as those of a dialog. */
public final class LocalValues implements Values {
    private final Runnable changed;
    private Settings settings;

    public LocalValues(Settings initial, Runnable changed) {
        this.changed = changed;
        settings = initial;
    }

    /** Starts again from other settings. */
    public void reset(Settings initial) {
        settings = initial;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public void set(String name, String text) {
        settings = settings.with(name, text);
        changed.run();
    }
}
