package org.permitta.export.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permitta.core.Details;
import org.permitta.core.Frequencies;
import org.permitta.core.Parameter;
import org.permitta.core.Property;
import org.permitta.core.Table;
import org.permitta.core.analysis.Measurement;
import org.permitta.core.analysis.Result;
import org.permitta.core.setting.Dimension;
import org.permitta.core.setting.Settings;
import org.permitta.export.TableText;
import org.permitta.export.json.DetailsJson;

class TableExportTest {
    private static final String HEADER =
            "frequency_hz,eps_real,eps_loss,tan_delta,mu_real,mu_loss,u_eps_real,u_eps_loss,u_mu_real,u_mu_loss,flags";
    private static final String NAMES = "org.permitta.export.tests.Exports#awkwardNames";

    @Test
    void csvHasTheElevenColumnsAndEveryDigitOfEveryPointInOrder() throws IOException {
        // More points than are formatted at once.
        Result result =
                Exports.extract(Exports.slab(Frequencies.linear(8e9, 12e9, 40_001), hz -> Exports.EPS, Exports.MU)
                        .with("uncertainty", "none"));
        List<String> lines =
                Exports.write("csv", List.of(result), Settings.NONE).lines();
        assertEquals(HEADER, lines.getFirst());
        assertEquals(40_002, lines.size());
        for (int i = 0; i < 40_001; i++) {
            String[] cells = lines.get(i + 1).split(",", -1);
            assertEquals(11, cells.length);
            assertEquals(8_000_000_000L + 100_000L * i, Long.parseLong(cells[0]));
            assertEquals(result.spectrum().get(Property.EPS_REAL, i), Double.parseDouble(cells[1]));
            assertEquals(0.2, Double.parseDouble(cells[2]), 1e-9);
            assertEquals(0.05, Double.parseDouble(cells[3]), 1e-9);
            assertEquals(1.5, Double.parseDouble(cells[4]), 1e-9);
            assertEquals(0.3, Double.parseDouble(cells[5]), 1e-9);
            assertEquals("", cells[6]);
        }
    }

    @Test
    void pointBelowCutoffKeepsItsRowWithEmptyCells() throws IOException {
        Measurement low = Exports.slab(Frequencies.linear(6e9, 12e9, 7), hz -> Exports.EPS, Complex.ONE);
        String row = Exports.write("csv", low).lines().get(1);
        assertTrue(row.matches("6000000000,{10}[a-z -]*near-cutoff[a-z -]*"), row);
        assertTrue(json(Exports.write("json", low).bytes())
                .at("/results/0/data/eps_real/0")
                .isNull());
    }

    @Test
    void furtherColumnsFollowTheFlags() throws IOException {
        Measurement gapped = Exports.dielectric().with("specimen-height", "10.1mm");
        List<Result> results = List.of(Exports.extract(gapped), Exports.extract(gapped.with("method", "nrw")));
        List<String> lines = Exports.write("csv", results, Settings.NONE).lines();
        assertTrue(lines.getFirst().startsWith(HEADER + ",method,uncorrected_eps_real,"), lines.getFirst());
        assertEquals(1 + 2 * Exports.X_BAND.size(), lines.size());
        assertEquals("non-iterative", lines.get(1).split(",")[11]);
        assertEquals("nrw", lines.getLast().split(",")[11]);
        assertEquals(4, Double.parseDouble(lines.get(1).split(",")[12]), 1e-9);
    }

    @ParameterizedTest
    @MethodSource(NAMES)
    void nameStaysTextInCsv(String name) throws IOException {
        Measurement named = Exports.dielectric().with("specimen", name);
        assertEquals(HEADER, Exports.write("csv", named).lines().getFirst());
        Exports.Written written = Exports.write("csv", named.with("provenance", "yes"));
        assertEquals(
                HEADER,
                written.lines().stream()
                        .dropWhile(line -> line.startsWith("#"))
                        .findFirst()
                        .orElseThrow());
        String expected = name.startsWith("=") || name.startsWith("-") ? "'" + name : name;
        assertEquals(
                expected.replace("\r\n", " "),
                cells(written.text(), ',').getFirst().get(1));

        Table table = new Table("", List.of("name", "value"), List.of(List.of(name, -1.5)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableText.writeCsv(table, out);
        assertEquals(
                List.of(expected, "-1.5"),
                cells(out.toString(StandardCharsets.UTF_8), ',').get(1));
        assertEquals(
                List.of(expected, "-1.5"),
                cells(TableText.tabSeparated(table), '\t').get(1));
    }

    @Test
    void jsonHasValuesUnitsAndProvenance() throws IOException {
        Measurement measurement = Exports.magnetic().with("specimen", "a \"b\"\nc");
        JsonNode root = json(Exports.write("json", measurement).bytes());
        JsonNode result = root.at("/results/0");
        assertEquals("Hz", root.at("/units/frequency_hz").asText());
        assertEquals("a \"b\"\nc", result.get("specimen").asText());
        assertEquals(
                measurement.source("sweep").orElseThrow().sha256(),
                result.at("/sources/sweep/sha256").asText());
        assertTrue(result.get("versions").has("org.permitta.method.nrw"));
        assertEquals(Exports.X_BAND.size(), result.at("/data/flags").size());
        assertEquals(0.3, result.at("/data/mu_loss/21").asDouble(), 1e-9);
        assertTrue(result.at("/data/u_eps_real/0").asDouble() > 0);
        assertFalse(result.get("budget").isEmpty());
    }

    @Test
    void toolsFiguresAreKeysOfItsJson() throws IOException {
        Details details = Details.NONE
                .and(new Parameter("frequency_hz", "Frequency", Dimension.FREQUENCY, 3.5e9, 20))
                .and(Parameter.of("q_loaded", "Q", Dimension.NUMBER, Double.NaN));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DetailsJson.write(details, out);
        JsonNode root = json(out.toByteArray());
        assertEquals(3.5e9, root.get("frequency_hz").asDouble());
        assertEquals(20, root.get("u_frequency_hz").asDouble());
        assertTrue(root.get("q_loaded").isNull());
    }

    @ParameterizedTest
    @MethodSource(NAMES)
    void workbookHasNumbersAndKeepsTheNameAsText(String name) throws IOException {
        byte[] bytes =
                Exports.write("xlsx", Exports.magnetic().with("specimen", name)).bytes();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            assertEquals(
                    List.of("nrw", "Units", "Budget", "Findings", "Provenance"),
                    workbook.getSheets().map(Sheet::getName).toList());
            List<Row> values = workbook.getFirstSheet().read();
            assertEquals(
                    HEADER,
                    String.join(
                            ",", values.getFirst().stream().map(Cell::getText).toList()));
            assertEquals(Exports.X_BAND.size() + 1, values.size());
            assertEquals(1.5, values.getLast().getCell(4).asNumber().doubleValue(), 1e-9);
            Cell cell =
                    workbook.findSheet("Provenance").orElseThrow().read().get(1).getCell(2);
            assertEquals(CellType.STRING, cell.getType());
            // This reader leaves the workbook's own escape of an underscore in place.
            assertEquals(name, cell.getText().replace("_x005F_", "_"));
        }
    }

    private static JsonNode json(byte[] bytes) throws IOException {
        return new ObjectMapper().readTree(bytes);
    }

    private static List<List<String>> cells(String text, char delimiter) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.RFC4180.builder().setDelimiter(delimiter).get())) {
            return parser.stream().map(CSVRecord::toList).toList();
        }
    }
}
