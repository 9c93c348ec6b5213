package org.permitta.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.text.ResultText;
import org.permitta.cli.internal.text.Terminal;
import org.permitta.core.Finding;
import org.permitta.core.Progress;
import org.permitta.core.analysis.Result;

/**
 * One extraction whose files have been written.
 *
 * @param remarks what the user should know about the files, as opposed to the result
 */
record Outcome(Result result, List<Finding> remarks) {
    static Outcome of(Request request, ResultOutput output, Session session, Progress progress) {
        request.requireData();
        Result result = session.analysis().extract(request.checked(output.users()), progress);
        List<Finding> remarks = new ArrayList<>(output.write(List.of(result)));
        remarks.addAll(request.finish(List.of(result)));
        return new Outcome(result, remarks);
    }

    /** Extracts and writes; then shows a summary or, where there were files to write, only what needs saying. */
    static int show(Request request, Arguments arguments, Session session, String usualExtension) {
        Terminal terminal = session.terminal();
        ResultOutput output = new ResultOutput(arguments, session, request.inputs(), usualExtension);
        Outcome outcome = of(request, output, session, terminal);
        Result result = outcome.result();
        if (output.isEmpty()) {
            terminal.print(ResultText.summary(terminal.newPage(), result));
        } else {
            result.choice().ifPresent(why -> terminal.remark("auto: " + why));
            terminal.remark(result.details().findings());
        }
        terminal.remark(outcome.remarks());
        return Command.DONE;
    }
}
