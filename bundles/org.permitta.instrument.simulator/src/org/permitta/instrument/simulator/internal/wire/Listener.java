package org.permitta.instrument.simulator.internal.wire;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Accepts clients on one port, and gives each a conversation and a thread. */
public final class Listener implements AutoCloseable {
    private final ServerSocket server;
    private final Supplier<Conversation> conversations;
    private final boolean split;
    private final Map<Socket, Thread> clients = new ConcurrentHashMap<>();

    /** Binds the port; with {@code split}, replies go out in pieces of random size. */
    public Listener(InetSocketAddress address, Supplier<Conversation> conversations, boolean split) throws IOException {
        this.conversations = conversations;
        this.split = split;
        server = new ServerSocket(address.getPort(), 0, address.getAddress());
    }

    /** Begins to accept clients. */
    public void start() {
        Thread.ofPlatform().daemon().name("Simulator on port " + port()).start(this::accept);
    }

    /** The port that was bound. */
    public int port() {
        return server.getLocalPort();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = server.accept();
                Thread thread =
                        Thread.ofPlatform().daemon().name("Simulator's client").unstarted(() -> serve(client));
                clients.put(client, thread);
                thread.start();
            }
        } catch (IOException closed) {
            close();
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            OutputStream out = client.getOutputStream();
            conversations
                    .get()
                    .serve(
                            new BufferedInputStream(client.getInputStream()),
                            split ? new Splitter(out) : out,
                            new InetSocketAddress(client.getLocalAddress(), port()));
        } catch (IOException | InterruptedException over) {
            // The client left, broke the protocol or was dropped; the next one is served as usual.
        } finally {
            clients.remove(client);
        }
    }

    @Override
    public void close() {
        quietly(server);
        clients.forEach((client, thread) -> {
            quietly(client);
            thread.interrupt();
        });
    }

    private static void quietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException alreadyBroken) {
            // It is of no more use either way.
        }
    }

    /** Cuts a reply into a few pieces, often tiny ones, with a pause after each so that they arrive apart. */
    private static final class Splitter extends FilterOutputStream {
        private final Random random = new Random(1);

        Splitter(OutputStream out) {
            super(out);
        }

        @Override
        public void write(@Nullable byte[] bytes, int offset, int length) throws IOException {
            int sent = 0;
            while (sent < length) {
                int left = length - sent;
                int piece = 1 + random.nextInt(random.nextBoolean() ? Math.min(3, left) : left);
                out.write(bytes, offset + sent, piece);
                sent += piece;
                LockSupport.parkNanos(50_000);
            }
        }
    }
}
