package org.permitta.instrument.simulator.internal.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;

/** Serves one client until it leaves. Each client has a thread of its own. */
public interface Conversation {
    /** Reads the client's bytes and answers them. */
    void serve(InputStream in, OutputStream out, InetSocketAddress local) throws IOException, InterruptedException;
}
