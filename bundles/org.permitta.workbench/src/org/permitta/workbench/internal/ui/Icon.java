package org.permitta.workbench.internal.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.permitta.core.Finding;

/** The workbench's pictures, each a file in the bundle's {@code icons} folder. */
public enum Icon {
    ADD,
    ANALYSER,
    ANALYSIS,
    CALIBRATION,
    COPY,
    FAILURE,
    FILE,
    FIT,
    LOGO,
    MEASURE,
    NEXT,
    NOTE,
    OPEN,
    PASS,
    PENDING,
    PICTURE,
    REMOVE,
    SAVE,
    SPECIMEN,
    STOP,
    TABLE,
    WARNING;

    public static Icon of(Finding.Severity severity) {
        return switch (severity) {
            case NOTE -> NOTE;
            case WARNING -> WARNING;
            case FAILURE -> FAILURE;
        };
    }

    /** The image at a URI, which lives as long as the display. */
    public static Image at(String uri) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(uri) == null) {
            images.put(uri, ImageDescriptor.createFromURI(java.net.URI.create(uri)));
        }
        return images.get(uri);
    }

    public Image image() {
        return at("platform:/plugin/org.permitta.workbench/icons/" + name().toLowerCase(Locale.ROOT) + ".png");
    }
}
