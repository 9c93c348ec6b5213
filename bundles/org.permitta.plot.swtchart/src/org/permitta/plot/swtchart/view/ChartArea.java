package org.permitta.plot.swtchart.view;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.permitta.plot.scene.Scene;

/** A chart library's widget: axes around a plot area, in which it paints the navigator's scene. */
public interface ChartArea {
    /** The whole widget. */
    Control control();

    /** The widget that hears the pointer in the plot area. */
    Control surface();

    /** The plot area, in the coordinates of the surface. */
    Rectangle plotArea();

    /** Sets the axes to a scene and lays them out, which may change the size of the plot area. */
    void arrange(Scene scene);
}
