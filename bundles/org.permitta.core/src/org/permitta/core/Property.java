package org.permitta.core;

import org.permitta.core.setting.Dimension;

/** What can be read off a spectrum. Losses are positive for a lossy material. */
public enum Property {
    EPS_REAL("eps_real", "ε′"),
    EPS_LOSS("eps_loss", "ε″"),
    TAN_DELTA("tan_delta", "tan δ"),
    MU_REAL("mu_real", "μ′"),
    MU_LOSS("mu_loss", "μ″"),
    /** The effective conductivity ωε0ε″, in S/m. */
    CONDUCTIVITY("conductivity_s_per_m", "σ");

    private final String column;
    private final String symbol;

    Property(String column, String symbol) {
        this.column = column;
        this.symbol = symbol;
    }

    /** The name of its column in a table. */
    public String column() {
        return column;
    }

    /** Its dimension. */
    public Dimension dimension() {
        return this == CONDUCTIVITY ? Dimension.CONDUCTIVITY : Dimension.NUMBER;
    }

    /** Its symbol for people. */
    public String symbol() {
        return symbol;
    }
}
