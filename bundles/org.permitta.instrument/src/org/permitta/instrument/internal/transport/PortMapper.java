package org.permitta.instrument.internal.transport;

import java.io.IOException;

/** Asks one host on which port its VXI-11 core channel listens. */
public final class PortMapper {
    /** Where port mappers listen. */
    static final int PORT = 111;

    private static final int PROGRAM = 100_000;
    private static final int GET_PORT = 3;
    private static final int TCP = 6;

    private PortMapper() {}

    /** The core channel's port, as the mapper on this port tells it. */
    public static int corePort(String host, int mapperPort, Wait wait) throws IOException {
        try (RpcClient mapper = new RpcClient(SocketTransport.open(host, mapperPort, wait), PROGRAM, 2)) {
            int port = mapper.call(GET_PORT, new int[] {Vxi11Transport.CORE, 1, TCP, 0}, null, 1, wait)
                    .getInt();
            if (port <= 0 || port > 65_535) {
                throw new IOException("the host offers no VXI-11 service");
            }
            return port;
        }
    }
}
