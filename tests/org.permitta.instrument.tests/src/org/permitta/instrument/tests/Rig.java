package org.permitta.instrument.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.permitta.core.Sweep;
import org.permitta.core.instrument.Simulator;

/** A simulator of the test's own, and the way to it over one transport. Serial ports are pseudo-terminals. */
final class Rig implements AutoCloseable {
    private final Simulator.Server server;
    private final String transport;
    private final Path folder;
    private final Path terminal;
    private @Nullable Process bridge;

    Rig(String dialect, String transport, String settings, Sweep played) throws IOException, InterruptedException {
        boolean serial = transport.matches("serial|prologix-usb");
        assumeTrue(!serial || Lab.works("socat", "-V"), "socat is not installed");
        this.transport = transport;
        String served = Map.of("serial", "socket", "gateway", "vxi11", "prologix-usb", "prologix")
                .getOrDefault(transport, transport);
        server = Lab.serve("dialect=" + dialect + " transport=" + served + " " + settings, played);
        folder = Files.createTempDirectory("permitta");
        terminal = folder.resolve("analyser");
        if (serial) {
            plugIn();
        }
    }

    private void plugIn() throws IOException, InterruptedException {
        bridge = new ProcessBuilder(
                        "socat",
                        "-t0",
                        "PTY,raw,echo=0,link=" + terminal,
                        "TCP:127.0.0.1:" + server.port() + ",nodelay")
                .start();
        while (!Files.exists(terminal)) {
            Thread.sleep(2);
        }
    }

    /** Plugs the cable in again, after the simulator has dropped a serial connection. */
    void plugInAgain() throws IOException, InterruptedException {
        if (bridge != null) {
            unplug();
            plugIn();
        }
    }

    private void unplug() {
        Process running = bridge;
        if (running != null) {
            running.destroy();
            running.onExit().join();
        }
    }

    String address() {
        return switch (transport) {
            case "serial" -> "ASRL" + terminal + "::INSTR";
            case "prologix-usb" -> "PRLGX-ASRL::" + terminal + "::GPIB::16";
            case "gateway" -> server.address().replace("inst0", "gpib0,16");
            default -> server.address();
        };
    }

    @Override
    public void close() throws IOException {
        unplug();
        server.close();
        Files.deleteIfExists(terminal);
        Files.delete(folder);
    }
}
