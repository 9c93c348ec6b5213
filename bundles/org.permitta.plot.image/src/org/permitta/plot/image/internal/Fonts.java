package org.permitta.plot.image.internal;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/** The bundled DejaVu Sans, which has the Greek letters and makes a figure the same on every machine. */
record Fonts(Font plain, Font bold) {
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final float SIZE = 12;

    private static @Nullable Fonts loaded;

    /** Loads them on first use. Call this before anything else of AWT, which would look for a display. */
    static synchronized Fonts get() throws IOException {
        Fonts fonts = loaded;
        if (fonts == null) {
            System.getProperties().putIfAbsent("java.awt.headless", "true");
            try {
                fonts = load();
            } catch (IOException | RuntimeException | InternalError noSystemFonts) {
                fonts = loadWithoutSystemFonts();
            }
            loaded = fonts;
        }
        return fonts;
    }

    /** Java's font manager does not start on a system with no fonts unless it is given a configuration, however empty. */
    private static Fonts loadWithoutSystemFonts() throws IOException {
        Path configuration = Files.createTempFile("permitta-fonts", ".properties");
        try {
            Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
            System.setProperty("sun.awt.fontconfig", configuration.toString());
            return load();
        } finally {
            Files.delete(configuration);
        }
    }

    private static Fonts load() throws IOException {
        return new Fonts(read("DejaVuSans.ttf"), read("DejaVuSans-Bold.ttf").deriveFont(Font.BOLD));
    }

    private static Font read(String file) throws IOException {
        try (InputStream in = Fonts.class.getResourceAsStream(FOLDER + file)) {
            if (in == null) {
                throw new IOException("the font " + file + " is missing from the installation");
            }
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(SIZE);
        } catch (FontFormatException damaged) {
            throw new IOException("the font " + file + " of the installation is damaged", damaged);
        }
    }

    /** The font for a text: the system's, if it has any, for a script that DejaVu lacks. */
    Font forText(String text, boolean isBold) {
        Font font = isBold ? bold : plain;
        boolean own = font.canDisplayUpTo(text) < 0 || System.getProperty("sun.awt.fontconfig") != null;
        return own ? font : new Font(Font.SANS_SERIF, isBold ? Font.BOLD : Font.PLAIN, (int) SIZE);
    }
}
