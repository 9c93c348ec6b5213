package org.permitta.cli.internal;

import java.util.List;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.syntax.Syntax;

/** {@code permitta simulate}: a modelled specimen's S-parameters. */
final class SimulateCommand implements Command {
    @Override
    public String summary() {
        return "Computes a specimen's S-parameters, or plays an analyser.";
    }

    @Override
    public Syntax syntax(Session session) {
        return ModelledSpecimen.addOptions(new Syntax("[options]", 0))
                .add(ResultOutput.HEADING, TouchstoneOutput.OUT)
                .note("Without --out, the file goes to standard output. Without --length, the holder is empty.")
                .example("simulate --fixture WR-90 --length 5mm --eps 4-0.2j --noise 0.001 --out slab.s2p");
    }

    @Override
    public int run(Arguments arguments, Session session) {
        TouchstoneOutput output = new TouchstoneOutput(arguments, session, List.of());
        output.write(new ModelledSpecimen(arguments).sweep());
        return DONE;
    }
}
