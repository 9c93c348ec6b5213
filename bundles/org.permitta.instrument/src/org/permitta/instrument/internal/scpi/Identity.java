package org.permitta.instrument.internal.scpi;

/** The fields of an answer to {@code *IDN?}, trimmed. */
public record Identity(String maker, String model) {
    /** Takes an answer apart; a field that is missing is empty. */
    public static Identity of(String answer) {
        String[] fields = answer.replace("\"", "").split(",", -1);
        return new Identity(fields[0].strip(), fields.length > 1 ? fields[1].strip() : "");
    }

    /** Whether maker and model begin as these expressions say, in any letter case. */
    public boolean is(String makers, String models) {
        return maker.matches("(?i)(?:" + makers + ").*") && model.matches("(?i)(?:" + models + ").*");
    }
}
