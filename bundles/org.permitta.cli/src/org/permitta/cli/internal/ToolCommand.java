package org.permitta.cli.internal;

import java.util.List;
import org.permitta.cli.internal.syntax.Arguments;
import org.permitta.cli.internal.syntax.Syntax;
import org.permitta.cli.internal.text.DetailsText;
import org.permitta.cli.internal.text.Page;
import org.permitta.cli.internal.text.Terminal;
import org.permitta.core.Details;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Options;
import org.permitta.core.setting.Descriptor;
import org.permitta.core.setting.Trait;

/** {@code permitta ID} for any tool, with options made from what it declares. */
final class ToolCommand implements Command {
    private final Descriptor tool;

    ToolCommand(Descriptor tool) {
        this.tool = tool;
    }

    @Override
    public String summary() {
        return tool.summary();
    }

    @Override
    public Syntax syntax(Session session) {
        return MeasurementOptions.syntaxOf(tool, DetailsOutput.JSON, DetailsOutput.OUT, DetailsOutput.ATTACHMENT);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        Request request = Request.read(arguments, session, tool);
        if (!tool.has(Trait.SWEEP_OPTIONAL)) {
            request.requireData();
        }
        DetailsOutput output = new DetailsOutput(arguments, session, request.inputs());
        Terminal terminal = session.terminal();
        Measurement measurement = request.checked(List.of(tool));
        Details details = session.analysis().run(tool.id(), measurement, terminal);
        String title = tool.name() + (request.inputs().isEmpty() ? "" : ": " + measurement.name());
        output.write(title, details);
        request.addId(Options.TOOLS, tool.id());
        request.finish(List.of());
        if (output.usesStandardOutput()) {
            terminal.remark(details.findings());
        } else {
            Page page = terminal.newPage().heading(title);
            DetailsText.all(page, details);
            terminal.print(page);
        }
        return Command.status(details.findings());
    }
}
