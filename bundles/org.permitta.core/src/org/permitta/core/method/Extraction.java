package org.permitta.core.method;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.permitta.core.Details;
import org.permitta.core.Finding;
import org.permitta.core.Flags;
import org.permitta.core.Spectrum;

/** What a method found. The host adds uncertainty and its own diagnostics. Immutable. */
public final class Extraction {
    private final Spectrum spectrum;
    private final Flags flags;
    private final Details details;
    private final @Nullable Spectrum alternative;

    private Extraction(Spectrum spectrum, Flags flags, Details details, @Nullable Spectrum alternative) {
        this.spectrum = spectrum;
        this.flags = flags;
        this.details = details;
        this.alternative = alternative;
    }

    /** A spectrum with a value, or NaN, for each point of the problem. The host flags NaN as {@code no-convergence}. */
    public static Extraction of(Spectrum spectrum) {
        return new Extraction(spectrum, Flags.NONE, Details.NONE, null);
    }

    /** This extraction with more flags. Explain each with a finding whose code is the flag's word. */
    public Extraction and(Flags more) {
        return new Extraction(spectrum, flags.and(more), details, alternative);
    }

    /** This extraction with more details. */
    public Extraction and(Details more) {
        return new Extraction(spectrum, flags, details.and(more), alternative);
    }

    /** This extraction with one more finding. */
    public Extraction and(Finding finding) {
        return and(Details.NONE.and(finding));
    }

    /** This extraction with a second answer that fits about as well, which is shown beside the first. */
    public Extraction withAlternative(Spectrum rival) {
        return new Extraction(spectrum, flags, details, rival);
    }

    /** ε and μ. */
    public Spectrum spectrum() {
        return spectrum;
    }

    /** The flags on its points. */
    public Flags flags() {
        return flags;
    }

    /** Findings, fitted parameters and plots. */
    public Details details() {
        return details;
    }

    /** The second answer, if there is one. */
    public Optional<Spectrum> alternative() {
        return Optional.ofNullable(alternative);
    }
}
