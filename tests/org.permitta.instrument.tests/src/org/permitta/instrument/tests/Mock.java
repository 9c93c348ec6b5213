package org.permitta.instrument.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.permitta.core.instrument.Simulator;

/** A scripted server on a free loopback port, for what the simulator does not do. */
final class Mock implements AutoCloseable {
    interface Script {
        void run(Socket client) throws IOException;
    }

    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));

    Mock(Script script) throws IOException {
        Thread.ofPlatform().daemon().start(() -> {
            while (!server.isClosed()) {
                try (Socket client = server.accept()) {
                    client.setTcpNoDelay(true);
                    script.run(client);
                } catch (IOException left) {
                    // The next client starts the script again.
                }
            }
        });
    }

    /** Answers each line that ends in this character; each character of an answer is one byte. */
    static Mock answering(char end, UnaryOperator<String> answers) throws IOException {
        return new Mock(client -> eachLine(client, end, line -> send(client, answers.apply(line))));
    }

    /** Stands before a simulator, and changes each command on its way there. */
    static Mock rewriting(Simulator.Server simulator, UnaryOperator<String> change) throws IOException {
        return new Mock(client -> {
            try (Socket behind = new Socket("127.0.0.1", simulator.port())) {
                behind.setTcpNoDelay(true);
                Thread.ofPlatform().daemon().start(() -> {
                    try {
                        behind.getInputStream().transferTo(client.getOutputStream());
                    } catch (IOException left) {
                        // The other direction ends too.
                    }
                });
                eachLine(client, '\n', line -> send(behind, change.apply(line) + "\n"));
            }
        });
    }

    private static void eachLine(Socket client, char end, Consumer<String> action) throws IOException {
        StringBuilder line = new StringBuilder();
        InputStream in = new BufferedInputStream(client.getInputStream());
        for (int c = in.read(); c >= 0; c = in.read()) {
            if (c == end) {
                action.accept(line.toString());
                line.setLength(0);
            } else {
                line.append((char) c);
            }
        }
    }

    static void send(Socket socket, String text) {
        try {
            socket.getOutputStream().write(text.getBytes(ISO_8859_1));
        } catch (IOException left) {
            // The next read ends the script.
        }
    }

    int port() {
        return server.getLocalPort();
    }

    String address() {
        return "TCPIP::127.0.0.1::" + port() + "::SOCKET";
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
