package org.permitta.workbench.internal.frame;

import jakarta.inject.Named;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.permitta.plugins.PluginManager;
import org.permitta.workbench.internal.dialog.PluginsDialog;
import org.permitta.workbench.internal.dialog.PreferencesDialog;
import org.permitta.workbench.internal.ui.Desk;
import org.permitta.workbench.internal.ui.Icon;
import org.permitta.workbench.internal.ui.Ui;

/** The commands of the Window and Help menus. */
public final class WindowHandlers {
    private WindowHandlers() {}

    public static final class ShowPerspective {
        @Execute
        public void execute(Desk desk, @Named("perspective") String id) {
            desk.navigation().showPerspective(id);
        }
    }

    public static final class ResetLayout {
        @Execute
        public void execute(WindowLayout layout) {
            layout.reset();
        }
    }

    public static final class ShowPreferences {
        @Execute
        public void execute(Desk desk) {
            new PreferencesDialog(desk).open();
        }
    }

    public static final class ShowPlugins {
        @Execute
        public void execute(Desk desk, PluginManager plugins) {
            new PluginsDialog(desk, plugins).open();
        }
    }

    public static final class About {
        @Execute
        public void execute(Desk desk) {
            Version version = FrameworkUtil.getBundle(About.class).getVersion();
            String text = String.join(
                    "\n\n",
                    "Permitta " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
                    "Complex permittivity and permeability from a network analyser's S-parameters.",
                    "Built on the Eclipse platform; running on Java " + System.getProperty("java.version") + ".",
                    "Error log: " + Platform.getLogFileLocation().toOSString());
            new MessageDialog(
                    desk.prompts().shell(),
                    "About Permitta",
                    null,
                    Ui.literal(text),
                    MessageDialog.INFORMATION,
                    0,
                    "Close") {
                @Override
                public Image getImage() {
                    return Icon.LOGO.image();
                }
            }.open();
        }
    }
}
