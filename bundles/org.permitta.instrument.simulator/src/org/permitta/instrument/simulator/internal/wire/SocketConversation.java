package org.permitta.instrument.simulator.internal.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;

/** A raw socket: messages and replies end in a line feed. */
public record SocketConversation(Instrument instrument) implements Conversation {
    @Override
    public void serve(InputStream in, OutputStream out, InetSocketAddress local)
            throws IOException, InterruptedException {
        StringBuilder message = new StringBuilder();
        for (int c = in.read(); c >= 0 && message.length() < Instrument.MAX_MESSAGE; c = in.read()) {
            if (c != '\n') {
                message.append((char) c);
                continue;
            }
            Reply reply = instrument.execute(message.toString());
            message.setLength(0);
            if (reply.bytes().length > 0 && reply.await(Integer.MAX_VALUE)) {
                out.write(reply.bytes());
            }
        }
    }
}
