package org.permitta.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest extends CommandTestCase {
    private static final String HEADER = "file,fixture,length,method,out\n";

    @BeforeEach
    void simulate() throws IOException {
        Files.createDirectory(file("lot"));
        permitta("simulate --fixture WR-90 --length 2.5mm --eps 4-0.2j --points 21 --out lot/s.s2p")
                .done();
    }

    private static String row(String length, String method, String out) {
        return "s.s2p,WR-90," + length + "," + method + "," + out + "\n";
    }

    private String extracted() {
        return permitta("extract lot/s.s2p --fixture WR-90 --length 2.5mm --method nist --out -")
                .done()
                .out();
    }

    @Test
    void aBadRowCostsOnlyItself() throws IOException {
        installMethod("deep", problem -> {
            throw new StackOverflowError();
        });
        write(
                "lot/t.csv",
                HEADER
                        + row("2.5", "nist", "a.csv")
                        + row("2.5mm", "deep", "b.csv")
                        + row("2,5mm", "nist", "c.csv")
                        + row("2.5mm", "nist", "d.csv"));
        Run run = permitta("batch lot/t.csv")
                .says("1 of 4 rows done; 3 failed.")
                .complains("row 2 (s.s2p): length: '2.5' has no unit", "row 3", "row 4", "quotation marks");
        assertEquals(1, run.status());
        assertEquals(extracted(), read("lot/d.csv"));
        Stream.of("a", "b", "c").forEach(name -> assertFalse(Files.exists(file("lot/" + name + ".csv"))));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void theTableReadsAsASpreadsheetSavesIt(String charset, boolean marked) throws IOException {
        String table = (marked ? "\uFEFF" : "") + "Lot 7, March;;;\r\n;;;\r\n"
                + " File ;FIXTURE;Length;Method;Holder Length;# remark;--out;Notes;Specimen;Save;\r\n"
                + "s.s2p;wr-90;2,5 mm;nist;;\"chipped; \"\"B\"\"\";a.csv;new;Époxy;p.permitta;\r\n;;;\r\n# the end\r\n";
        Files.write(file("lot/t.csv"), table.getBytes(Charset.forName(charset)));
        permitta("batch lot/t.csv").done().says("1 of 1 row done.");
        permitta("extract lot/p.permitta").done().says("Époxy");
        assertEquals(extracted(), read("lot/a.csv"));
    }

    @Test
    void noRowOverwritesWhatAnotherReadsOrWrites() throws IOException {
        String table = HEADER
                + row("2.5mm", "nist", "a.csv")
                + row("3mm", "nist", "../lot/a.csv")
                + row("3mm", "nist", "t.csv")
                + row("3mm", "nist", "s.s2p")
                + row("3mm", "nist", "-");
        write("lot/t.csv", table);
        permitta("batch lot/t.csv")
                .says("4 failed")
                .complains("already written by row 2", "t.csv is an input", "read by row 2", "standard output");
        assertEquals(extracted(), read("lot/a.csv"));
        assertEquals(table, read("lot/t.csv"));
    }

    @Test
    void settingsRepeatInOneCellOrInSeveralColumns() throws IOException {
        write("t.csv", """
                file,fixture,length,holder-length,set,set
                alumina-gap-coax.s2p,coax-7mm,6mm,100mm,specimen-inner-diameter=3.06mm,specimen-outer-diameter=6.98mm
                alumina-gap-coax.s2p,coax-7mm,6mm,100mm,specimen-inner-diameter=3.06 mm; specimen-outer-diameter=6.98mm
                """);
        List<String> medians = permitta("batch t.csv --out -").done().column("eps_real");
        assertEquals(medians.getFirst(), medians.getLast());
        assertEquals(9.8, Double.parseDouble(medians.getFirst()), 0.03);
    }

    @Test
    void typedOptionsFillEmptyCellsAndRowsKeepTheirOrder() throws IOException {
        write("lot/t.csv", "file,method\n" + "s.s2p,\ns.s2p,nrw\n".repeat(20));
        Run run = permitta("batch lot/t.csv --fixture WR-90 --length 2.5mm --method nist --jobs 2 --out -")
                .done();
        assertEquals("nist nrw ".repeat(20).strip(), String.join(" ", run.column("method")));
        assertEquals(4, run.median("eps_real"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            file,lenght\\nx,1mm | Did you mean length?
            file,length,Length\\nx,1mm,2mm | twice
            name,length\\nx,1mm | no column
            file,length | no row
            file,length\\n"x,1mm | quotation marks
            """)
    void aFaultOfTheWholeTableStopsIt(String table, String words) throws IOException {
        write("t.csv", table.replace("\\n", "\n"));
        permitta("batch t.csv").refused(1, "t.csv", words);
    }
}
