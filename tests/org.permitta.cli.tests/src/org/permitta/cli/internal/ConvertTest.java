package org.permitta.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ConvertTest extends CommandTestCase {
    @Test
    void decibelsAndGigahertzBecomePartsAndHertz() throws IOException {
        write("a.s1p", "# GHz S DB R 50\n1 -20 90\n2 0 180\n");
        double[][] rows =
                permitta("convert a.s1p --out -").done().says("# Hz S RI").touchstone();
        assertArrayEquals(new double[] {1e9, 0, 0.1}, rows[0], 1e-12);
        assertArrayEquals(new double[] {2e9, -1, 0}, rows[1], 1e-12);
        assertEquals(
                1, permitta("convert a.s1p --band 2GHz..3GHz --out -").done().touchstone().length);
        permitta("convert a.s1p --out b.s2p").done().complains(".s1p");
    }

    @Test
    void columnsApplyToEveryFileThatNeedsThem() throws IOException {
        write("reflection.txt", "1 0.1 0.2\n2 0.3 0.4\n");
        write("transmission.txt", "1 0.5 0.6\n2 0.7 0.1\n");
        permitta("convert reflection.txt --out -").refused(1, "--columns");
        Run run = permitta("convert reflection.txt --s21 transmission.txt --columns GHz,re,im --out -")
                .done();
        assertArrayEquals(new double[] {1e9, 0.1, 0.2, 0.5, 0.6}, Arrays.copyOf(run.touchstone()[0], 5));
    }
}
