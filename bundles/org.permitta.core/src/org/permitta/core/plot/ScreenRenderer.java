package org.permitta.core.plot;

import org.osgi.annotation.versioning.ConsumerType;
import org.permitta.core.setting.Contribution;

/**
 * Draws plots in a window. It is not generic itself, so that the catalog can list it.
 *
 * <pre>PlotView&lt;Composite&gt; view = renderer.create(Composite.class, parent, plot);</pre>
 */
@ConsumerType
public interface ScreenRenderer extends Contribution {
    /**
     * Adds one widget to the parent, on the toolkit's thread. The view lives until that widget is disposed of.
     *
     * @param toolkit the toolkit's type of container: {@code Composite.class} for SWT
     * @throws ClassCastException if this renderer is for another toolkit
     */
    <W> PlotView<W> create(Class<W> toolkit, W parent, Plot plot);
}
