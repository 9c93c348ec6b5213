package org.permitta.cli.internal;

import java.util.List;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.syntax.Syntax;
import org.permitta.cli.internal.text.ResultText;
import org.permitta.cli.internal.text.Terminal;
import org.permitta.core.Finding;
import org.permitta.core.analysis.Result;

/** {@code permitta extract}: S-parameters to ε and μ. */
final class ExtractCommand implements Command {
    static final String EXAMPLE = "extract ptfe.s2p --fixture coax-7mm --length 30mm --holder-length 50mm";

    @Override
    public String summary() {
        return "Turns S-parameters into ε and μ.";
    }

    @Override
    public Syntax syntax(Session session) {
        return MeasurementOptions.addTo(new Syntax("FILE [options]", 1))
                .add(ResultOutput.HEADING, ResultOutput.OUT, ResultOutput.FORMAT)
                .note("FILE holds the S-parameters, or is a project, whose settings the options override. Every"
                        + " quantity carries its unit: 5mm, 0.2in, 8.2GHz. Without --out, prints a summary.")
                .example(EXAMPLE)
                .example("extract fr4.s2p --fixture WR-90 --length 2mm --empty empty.s2p --out fr4.csv");
    }

    @Override
    public int run(Arguments arguments, Session session) {
        Request request = Request.read(arguments, session);
        request.requireData();
        ResultOutput output = new ResultOutput(arguments, session, request.inputs());
        Terminal terminal = session.terminal();
        Result result = session.analysis().extract(request.checked(output.users()), terminal);
        if (output.isEmpty()) {
            terminal.print(ResultText.summary(terminal.newPage(), result));
        } else {
            List<Finding> remarks = output.write(List.of(result));
            result.choice().ifPresent(why -> terminal.remark("auto: " + why));
            terminal.remark(result.details().findings());
            terminal.remark(remarks);
        }
        return DONE;
    }
}
