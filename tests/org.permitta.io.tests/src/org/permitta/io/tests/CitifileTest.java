package org.permitta.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permitta.core.SParameter.S11;
import static org.permitta.core.SParameter.S21;
import static org.permitta.io.tests.Reading.assertFirst;
import static org.permitta.io.tests.Reading.assertRefused;
import static org.permitta.io.tests.Reading.file;
import static org.permitta.io.tests.Reading.read;
import static org.permitta.io.tests.Reading.warnings;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.permitta.core.Frequencies;
import org.permitta.core.Sweep;

class CitifileTest {
    private static final String SEGMENT = "SEG_LIST_BEGIN\nSEG 1e9 2e9 3\nSEG_LIST_END\n";
    private static final String ARRAY = "BEGIN\n-20,90\n-20,80\n-20,70\nEND\n";

    private static String header(String name, String data) {
        return "CITIFILE A.01.00\nNAME " + name + "\nVAR FREQ MAG 3\nDATA " + data + "\n";
    }

    @Test
    void aSegmentGivesItsCountOfEqualSteps() {
        Sweep sweep = read(header("RAW_DATA", "S[2,1] DBANGLE") + SEGMENT + ARRAY);
        assertEquals(Frequencies.of(1e9, 1.5e9, 2e9), sweep.frequencies());
        assertFirst(sweep, S21, 0, 0.1);
        assertEquals(List.of("correction-off"), warnings(sweep));
    }

    @Test
    void packagesOfDifferentParametersMakeOneSweep() {
        Sweep sweep = read(header("DATA", "S[1,1] RI") + SEGMENT + ARRAY + header("DATA", "S21 RI") + SEGMENT + ARRAY);
        assertEquals(Set.of(S11, S21), sweep.parameters());
    }

    @Test
    void anotherVariableMakesSeveralSweeps() {
        String text = "CITIFILE A.01.00\nVAR R MAG 2\nVAR freq MAG 2\nDATA S RI\nVAR_LIST_BEGIN\n9\n8\nVAR_LIST_END\n"
                + "VAR_LIST_BEGIN\n1\n2\nVAR_LIST_END\nBEGIN\n1,1\n2,1\n3,1\n4,1\nEND\n";
        assertEquals(List.of("several-sweeps"), warnings(read(text)));
        assertFirst(read(text, "dataset", "2"), S11, 3, 1);
        assertRefused(file(text, "dataset", "3"), "2 sweeps");
    }

    @Test
    void whatHoldsNoSweepIsRefusedWithTheCause() {
        assertRefused(file(header("MEMORY", "S RI") + ARRAY), "frequencies");
        assertRefused(file(header("CAL_SET", "E[1] RI") + SEGMENT + ARRAY), "error terms");
        assertRefused(file(header("DATA", "S RI") + SEGMENT + "BEGIN\n1,2\nEND\n"), "line 10", "1 of the 3");
        assertRefused(file(header("DATA", "S11 RI\nDATA S21 RI") + SEGMENT + ARRAY), "1 of the 2 arrays");
    }
}
