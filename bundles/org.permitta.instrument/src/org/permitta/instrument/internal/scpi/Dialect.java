package org.permitta.instrument.internal.scpi;

/**
 * The words in which SCPI analysers differ.
 *
 * @param channel the suffix of {@code SENS} and {@code SOUR}; empty on a one-channel instrument, which also has neither
 *     sweep types nor a switch for averaging
 * @param bandwidth the header of the IF bandwidth
 * @param axis the query for the frequencies
 * @param data the query for the selected trace's complex values
 * @param format the argument of {@code FORM:DATA}: 64-bit binary where that is known to work, else text
 */
public record Dialect(String channel, String bandwidth, String axis, String data, String format) {
    String sense(String header) {
        return "SENS" + channel + ":" + header;
    }

    String power() {
        return "SOUR" + channel + ":POW";
    }

    boolean hasChannels() {
        return !channel.isEmpty();
    }

    boolean isBinary() {
        return format.startsWith("REAL");
    }
}
