package org.permitta.io.tests;

import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S12;
import static org.permitta.core.SParameter.S21;
import static org.permitta.core.SParameter.S22;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.permitta.core.Frequencies;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;

/** Writes a two-port sweep as each maker's manual describes its export, with none of the product's code. */
enum Dialect {
    TOUCHSTONE_1,
    TOUCHSTONE_2,
    CITIFILE,
    METAS,
    SDATCV,
    PNA,
    FIELDFOX,
    ROHDE_CSV,
    ROHDE_DAT,
    COPPER_MOUNTAIN,
    ANRITSU,
    NPL,
    GEOMETRY_HEADER,
    SPREADSHEET,
    PYTHON;

    private static final List<SParameter> BY_COLUMNS = List.of(S11, S21, S12, S22);
    private static final List<SParameter> BY_ROWS = List.of(S11, S12, S21, S22);

    /** Four different parameters at uneven steps, so that a swap or an assumed grid shows. */
    static Sweep randomSweep(Random random) {
        double[] hz = new double[2 + random.nextInt(12)];
        for (int i = 0; i < hz.length; i++) {
            hz[i] = (i == 0 ? 1e8 : hz[i - 1]) + 1 + random.nextInt(500_000_000);
        }
        Sweep sweep = Sweep.over(Frequencies.of(hz));
        for (SParameter parameter : SParameter.values()) {
            sweep = sweep.with(
                    parameter,
                    Trace.of(
                            hz.length,
                            i -> ComplexUtils.polar2Complex(0.001 + random.nextDouble(), 7 * random.nextDouble())));
        }
        return sweep;
    }

    /** Whether no comma separates values, so that commas can be the decimal marks. */
    boolean allowsDecimalCommas() {
        return List.of(
                        TOUCHSTONE_1,
                        TOUCHSTONE_2,
                        METAS,
                        SDATCV,
                        ROHDE_CSV,
                        COPPER_MOUNTAIN,
                        NPL,
                        GEOMETRY_HEADER,
                        SPREADSHEET)
                .contains(this);
    }

    String write(Sweep s) {
        return switch (this) {
            case TOUCHSTONE_1 ->
                "! A comment\n# GHz S DB R 50\n" + rows(s, i -> ghz(s, i) + " " + pairs(s, i, BY_COLUMNS, "db", " "));
            case TOUCHSTONE_2 ->
                "[Version] 2.0\n# Hz S MA R 50\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] "
                        + s.size() + "\n[Network Data]\n"
                        + rows(s, i -> hz(s, i) + "\n" + pairs(s, i, BY_ROWS, "ma", "\t")) + "[End]\n";
            case CITIFILE ->
                "CITIFILE A.01.01\nNAME CH1_DATA\nVAR Freq MAG " + s.size()
                        + "\nDATA S[1,1] RI\nDATA S[1,2] RI\nDATA S[2,1] RI\nDATA S[2,2] RI\nVAR_LIST_BEGIN\n"
                        + rows(s, i -> hz(s, i)) + "VAR_LIST_END\n"
                        + BY_ROWS.stream()
                                .map(p -> "BEGIN\n" + rows(s, i -> pairs(s, i, List.of(p), "ri", ",")) + "END\n")
                                .collect(Collectors.joining());
            case METAS ->
                "%Frequency (Hz)" + labels(BY_COLUMNS, "\t@ Mag \t@ Phase (°)").replaceAll("S(\\d)", "S$1,") + "\n"
                        + rows(s, i -> hz(s, i) + "\t" + pairs(s, i, BY_COLUMNS, "ma", "\t"));
            case SDATCV ->
                "SDATCV\nPorts\n1\t\t2\nZr[1]re\tZr[1]im\tZr[2]re\tZr[2]im\n50\t0\t50\t0\nFreq"
                        + labels(BY_COLUMNS, "\t@re\t@im").replaceAll("S(\\d)(\\d)", "S[$1,$2]") + "\n"
                        + rows(s, i -> hz(s, i) + "\t" + pairs(s, i, BY_COLUMNS, "ri", "\t"));
            case PNA ->
                "!CSV A.01.01\n!Keysight Technologies,N5222B,0,A.1\n\nBEGIN CH1_DATA\nFreq(Hz)"
                        + labels(BY_COLUMNS.reversed(), ",@(DB),@(DEG)") + "\n"
                        + rows(s, i -> hz(s, i) + "," + pairs(s, i, BY_COLUMNS.reversed(), "db", ",")) + "END\n\n";
            case FIELDFOX ->
                "! FILETYPE CSV\n! MODEL N9917A\n"
                        + BY_COLUMNS.stream()
                                .map(p -> "! CORRECTION ON U\n! DATA Freq," + p
                                        + "\n! FREQ UNIT Hz\n! XDATA UNIT Real\n! YDATA UNIT Imaginary\nBEGIN\n"
                                        + rows(s, i -> hz(s, i) + "," + pairs(s, i, List.of(p), "ri", ",")) + "END\n")
                                .collect(Collectors.joining());
            case ROHDE_CSV ->
                "# Version 1.00\n#\nfreq[Hz];" + labels(BY_ROWS, "mag:Trc1_@;ang:Trc1_@;") + "\n"
                        + rows(s, i -> hz(s, i) + ";" + pairs(s, i, BY_ROWS, "ma", ";") + ";");
            case ROHDE_DAT ->
                "% Version 1.00\n%\n%freq," + labels(BY_ROWS, "reTrc2_@,imTrc2_@,") + "\n"
                        + rows(s, i -> hz(s, i) + "," + pairs(s, i, BY_ROWS, "ri", ",") + ",");
            case COPPER_MOUNTAIN ->
                "! COPPER MOUNTAIN TECHNOLOGIES, S5065, 0, 1\n! Stimulus(Hz)"
                        + labels(BY_COLUMNS, "     @(Real)     @(Imag)") + "\n"
                        + rows(s, i -> hz(s, i) + ",  " + pairs(s, i, BY_COLUMNS, "ri", ", "));
            case ANRITSU ->
                "MS46122B\n!RF.CORRECTION.ON\n!PARAMETER:   " + labels(BY_ROWS, ",@     ") + "\nPNT"
                        + Stream.of("1", "2", "3", "4")
                                .map(n -> ",FREQ#.GHZ,LOGMAG#,PHASE#.DEG".replace("#", n))
                                .collect(Collectors.joining())
                        + "\n"
                        + rows(
                                s,
                                i -> i
                                        + 1
                                        + BY_ROWS.stream()
                                                .map(p -> "," + ghz(s, i) + "," + pairs(s, i, List.of(p), "db", ","))
                                                .collect(Collectors.joining()));
            case NPL ->
                "% VNA DATA FILE\n% POINTS: " + s.size() + "\n%\n% FREQ" + labels(BY_ROWS, "      @") + "\n% GHz"
                        + labels(BY_ROWS, "  Re.  Im.") + "\n"
                        + rows(s, i -> ghz(s, i) + "   " + pairs(s, i, BY_ROWS, "ri", "   "));
            case GEOMETRY_HEADER ->
                "Sample thickness =\t2.0e-003 meters\n \nfrequency"
                        + labels(BY_COLUMNS, "\t@r\t@i").replace('S', 's') + "\n"
                        + rows(s, i -> hz(s, i) + "\t  " + pairs(s, i, BY_COLUMNS, "ri", "\t  "));
            case SPREADSHEET ->
                "Specimen 7;;;\n;;;\n;Frequency" + labels(BY_ROWS, ";@;") + "\nNo;GHz"
                        + labels(BY_ROWS, ";dB;Phase (°)") + ";Remark\n"
                        + rows(
                                s,
                                i -> i + ";" + ghz(s, i) + ";" + pairs(s, i, BY_ROWS, "db", ";")
                                        + (i == 1 ? ";looks odd" : ";"));
            case PYTHON ->
                "f_Hz" + labels(BY_ROWS, ",@") + "\n"
                        + rows(
                                s,
                                i -> hz(s, i)
                                        + BY_ROWS.stream()
                                                .map(p -> ",("
                                                        + pairs(s, i, List.of(p), "ri", "+")
                                                                .replace("+-", "-") + "j)")
                                                .collect(Collectors.joining()));
        };
    }

    private static String rows(Sweep sweep, IntFunction<String> row) {
        return IntStream.range(0, sweep.size())
                .mapToObj(i -> row.apply(i) + "\n")
                .collect(Collectors.joining());
    }

    private static String labels(List<SParameter> order, String pattern) {
        return order.stream().map(p -> pattern.replace("@", p.name())).collect(Collectors.joining());
    }

    private static String hz(Sweep sweep, int point) {
        return String.valueOf((long) sweep.frequencies().hz(point));
    }

    private static String ghz(Sweep sweep, int point) {
        return new BigDecimal(hz(sweep, point)).movePointLeft(9).toPlainString();
    }

    private static String pairs(Sweep sweep, int point, List<SParameter> order, String format, String between) {
        return order.stream()
                .map(p -> pair(sweep.get(p).get(point), format, between))
                .collect(Collectors.joining(between));
    }

    private static String pair(Complex z, String format, String between) {
        return switch (format) {
            case "ri" -> z.getReal() + between + z.getImaginary();
            case "ma" -> z.abs() + between + Math.toDegrees(z.getArgument());
            default -> 20 * Math.log10(z.abs()) + between + Math.toDegrees(z.getArgument());
        };
    }
}
