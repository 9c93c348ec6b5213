package org.permitta.io.xlsx.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.permitta.core.Sweep;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepReader;
import org.permitta.core.setting.Descriptor;
import org.permitta.io.internal.Sheets;
import org.permitta.io.internal.Tabular;

/** An xlsx workbook with labelled columns. The libraries stay unloaded until there is one to read. */
@Component(service = SweepReader.class)
public final class WorkbookReader implements SweepReader, Tabular {
    private static final Descriptor DESCRIPTOR = Descriptor.of(
                    "xlsx", "Workbook", "An .xlsx workbook with a row for each frequency.")
            .withSettings(Sheets.settings());

    /** A zip archive lists its parts at its end. */
    private static final int DIRECTORY_BYTES = 1 << 18;

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Match recognise(Source source, String head) {
        if (!head.startsWith("PK\3\4")) {
            return Match.NO;
        }
        try (InputStream in = source.open()) {
            in.skipNBytes(Math.max(0, source.size() - DIRECTORY_BYTES));
            String parts = head + new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return parts.contains("xl/work") || parts.contains("[Content_Types]") ? Match.LIKELY : Match.NO;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public Sweep read(Source source) throws IOException {
        return Sheets.read(source, sheets(source));
    }

    @Override
    public List<Source> sheets(Source source) {
        return Workbook.sheets(source);
    }
}
