package org.example.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.permitta.core.Progress;
import org.permitta.core.SParameter;
import org.permitta.core.Sweep;
import org.permitta.core.instrument.AnalyserOptions;
import org.permitta.core.instrument.Link;
import org.permitta.core.setting.Settings;

class MyDriverTest {
    /** Put here what your instrument really answers. */
    private static final Map<String, String> REPLIES = Map.of(
            "SENS:FREQ:STAR?", "1E9",
            "SENS:FREQ:STOP?", "2E9",
            "SENS:SWE:POIN?", "2",
            "SENS:SWE:TIME?", "0.1",
            "SENS:CORR:STAT?", "1",
            "*OPC?", "1",
            "SENS:FREQ:DATA?", "1E9,2E9",
            "CALC:DATA? SDATA", "0.1,-0.2,0.3,-0.4");

    private final List<Object> sent = new ArrayList<>();

    private final Link link = (Link) Proxy.newProxyInstance(
            Link.class.getClassLoader(), new Class<?>[] {Link.class}, (proxy, method, arguments) -> {
                if (method.getName().equals("send")) {
                    sent.add(arguments[0]);
                }
                return method.getName().equals("query") ? REPLIES.get(arguments[0]) : null;
            });

    @Test
    void setsOnlyWhatIsAskedAndReadsASweep() throws IOException {
        Settings wanted = Settings.NONE.with(AnalyserOptions.POINTS, "2");

        Sweep sweep = new MyDriver().prepare(link, wanted).sweep(Progress.NONE);

        assertEquals(List.of("SENS:SWE:POIN 2", "INIT"), sent);
        assertEquals(2e9, sweep.frequencies().hz(1));
        assertEquals(new Complex(0.3, -0.4), sweep.get(SParameter.S11).get(1));
    }
}
