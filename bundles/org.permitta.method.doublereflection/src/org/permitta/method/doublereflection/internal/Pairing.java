package org.permitta.method.doublereflection.internal;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.permitta.core.setting.Setting;
import org.permitta.core.setting.Settings;

/** Which two measurements were made. */
enum Pairing {
    SHORT_OPEN("short-open", Load.SHORT, Load.OPEN),
    SHORT_MATCH("short-match", Load.SHORT, Load.MATCH),
    OPEN_MATCH("open-match", Load.OPEN, Load.MATCH),
    LOADS("loads", Load.FIRST, Load.SECOND),
    LENGTHS_SHORT("lengths-short", Load.SHORT, Load.SHORT),
    LENGTHS_MATCH("lengths-match", Load.MATCH, Load.MATCH);

    static final Setting<String> SETTING = Setting.choice(
            "pair",
            "Pair of measurements",
            Stream.of(values()).map(pairing -> pairing.word).toList(),
            "What is behind the specimen in the first and the second measurement. For loads, give both reflections; for lengths, the second specimen is twice as long as the first.");

    private final String word;
    private final Load first;
    private final Load second;

    Pairing(String word, Load first, Load second) {
        this.word = word;
        this.first = first;
        this.second = second;
    }

    static Pairing of(Settings settings) {
        String chosen = settings.get(SETTING);
        return Stream.of(values())
                .filter(pairing -> pairing.word.equals(chosen))
                .findFirst()
                .orElseThrow();
    }

    Load first() {
        return first;
    }

    Load second() {
        return second;
    }

    /** Whether the load stays and the specimen's length doubles. */
    boolean doublesLength() {
        return first == second;
    }

    /** The test for whether a load's settings matter. */
    static Predicate<Settings> uses(Load load) {
        return settings -> of(settings).first == load || of(settings).second == load;
    }
}
