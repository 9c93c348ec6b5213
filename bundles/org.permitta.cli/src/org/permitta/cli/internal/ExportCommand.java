package org.permitta.cli.internal;

import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.syntax.Syntax;
import org.permitta.cli.internal.syntax.UsageException;

/** {@code permitta export}: the result in a format that a solver or a spreadsheet reads. */
final class ExportCommand implements Command {
    @Override
    public String summary() {
        return "Writes ε and μ for a field solver or a spreadsheet.";
    }

    @Override
    public Syntax syntax(Session session) {
        return MeasurementOptions.addUnlisted(new Syntax("FILE [--format ID] --out OUT [options]", 1)
                .note("`permitta help formats` lists the formats, and `permitta help ID` the settings of one.")
                .add(ResultOutput.HEADING, ResultOutput.OUT, ResultOutput.FORMAT, MeasurementOptions.SET)
                .example("export ptfe.permitta --out ptfe.xlsx"));
    }

    @Override
    public int run(Arguments arguments, Session session) {
        if (!arguments.has(ResultOutput.OUT)) {
            throw new UsageException("Give --out FILE, or --out - for standard output.");
        }
        return Outcome.show(Request.read(arguments, session), arguments, session, ResultOutput.CSV);
    }
}
