package org.permitta.plot.swtchart.internal;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Labels SWTChart's ticks. It parses nothing, so SWTChart shows each label as it is. */
@NonNullByDefault(false)
final class TickFormat extends Format {
    private static final long serialVersionUID = 1L;

    private final transient DoubleFunction<String> label;

    TickFormat(DoubleFunction<String> label) {
        this.label = label;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
        return text.append(label.apply(((Number) value).doubleValue()));
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        return null;
    }
}
