package org.permitta.plot.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.permitta.core.plot.Series;

/**
 * Colours as 0xRRGGBB. The first six are Okabe and Ito's; the others are as far from those as could be found
 * under simulated protanopia, deuteranopia and tritanopia.
 */
public final class Palette {
    private static final List<Integer> COLOURS = List.of(
            0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x772200, 0x442299, 0x99BB66, 0x662266,
            0x9988FF, 0x005544, 0xAA5533);

    /** From here on the colours belong to no built-in method. */
    private static final int FIRST_SPARE = 10;

    private static final int INK_BLUE = 0x0B2239;

    private static final Pattern NUMBERED = Pattern.compile("#\\d{1,9}");

    private static final Map<String, Integer> FIXED = Map.ofEntries(
            Map.entry(Series.NEUTRAL, 0x666666),
            Map.entry("auto", INK_BLUE),
            Map.entry("nist", COLOURS.get(0)),
            Map.entry("nrw", COLOURS.get(1)),
            Map.entry("non-iterative", COLOURS.get(2)),
            Map.entry("causal-fit", COLOURS.get(3)),
            Map.entry("astm", COLOURS.get(7)),
            Map.entry("scl", COLOURS.get(5)),
            Map.entry("double-reflection", COLOURS.get(6)),
            Map.entry("probe", COLOURS.get(4)),
            Map.entry("cavity", COLOURS.get(9)),
            Map.entry("S11", COLOURS.get(0)),
            Map.entry("S21", COLOURS.get(1)),
            Map.entry("S12", COLOURS.get(4)),
            Map.entry("S22", COLOURS.get(5)));

    private Palette() {}

    /** The colour of a key. */
    public static int rgb(String key) {
        Integer fixed = FIXED.get(key);
        if (fixed != null) {
            return fixed;
        }
        return NUMBERED.matcher(key).matches()
                ? COLOURS.get(Integer.parseInt(key.substring(1)) % COLOURS.size())
                : COLOURS.get(FIRST_SPARE + Math.floorMod(key.hashCode(), COLOURS.size() - FIRST_SPARE));
    }

    /** The colour of a curve's band. Thinned, the darkest would be taken for the grey of a stretch. */
    public static int band(int rgb) {
        return rgb == INK_BLUE ? 0x2F62B0 : rgb;
    }

    /**
     * The colours of the keys in one plot. Each has its {@link #rgb}, except that a key with no colour of its own takes
     * a free one rather than share with another.
     */
    public static Map<String, Integer> distinct(List<String> keys) {
        Map<String, Integer> colours = new HashMap<>();
        keys.stream()
                .filter(key -> FIXED.containsKey(key) || NUMBERED.matcher(key).matches())
                .forEach(key -> colours.put(key, rgb(key)));
        for (String key : keys) {
            if (!colours.containsKey(key)) {
                int own = rgb(key);
                int free = COLOURS.stream()
                        .filter(colour -> !colours.containsValue(colour))
                        .findFirst()
                        .orElse(own);
                colours.put(key, colours.containsValue(own) ? free : own);
            }
        }
        return colours;
    }
}
