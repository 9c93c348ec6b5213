package org.permitta.instrument.simulator.internal.dialect;

/** A command that a simulated instrument does not carry out; the message is its entry in the error queue. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(int code, String text) {
        super(code + ",\"" + text.replaceAll("[^ -~]|\"", "?") + "\"");
    }

    static Refusal illegal(String value) {
        return new Refusal(-224, "Illegal parameter value;" + value);
    }
}
