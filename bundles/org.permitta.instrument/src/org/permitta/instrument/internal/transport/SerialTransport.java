package org.permitta.instrument.internal.transport;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A serial port: raw, 8N1, without flow control. */
public final class SerialTransport implements Transport {
    private final SerialPort port;
    private final byte[] incoming = new byte[1 << 14];

    private SerialTransport(SerialPort port) {
        this.port = port;
    }

    /** The addresses of this computer's serial ports; none if the native library cannot be loaded here. */
    public static List<String> addresses() {
        try {
            return Arrays.stream(SerialPort.getCommPorts())
                    .map(port -> isWindows() ? port.getSystemPortName() : port.getSystemPortPath())
                    .map(name -> "ASRL" + name.replaceFirst("^COM", "") + "::INSTR")
                    .distinct()
                    .sorted()
                    .toList();
        } catch (LinkageError unavailable) {
            return List.of();
        }
    }

    static SerialTransport open(String device, int baud, Wait wait) throws IOException {
        SerialPort port = find(device);
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        // The library's read timeouts come in tenths of a second, too coarse for draining; so reads do not block.
        port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        if (!port.openPort(0)) {
            throw new IOException("the port cannot be opened (system error " + port.getLastErrorCode()
                    + "); another program may have it, or you may lack the right (on Linux, the group dialout)");
        }
        SerialTransport transport = new SerialTransport(port);
        try {
            transport.drain(wait);
            return transport;
        } catch (IOException | RuntimeException failure) {
            transport.close();
            throw failure;
        }
    }

    private static SerialPort find(String device) throws IOException {
        String name = device;
        if (device.matches("\\d{1,3}")) {
            name = isWindows() ? "COM" + device : "/dev/ttyS" + (Integer.parseInt(device) - 1);
        }
        // Given a path that does not exist, the library would try the same name in /dev: another device.
        if (name.startsWith("/") && !new File(name).exists()) {
            throw new IOException("there is no serial port " + name);
        }
        try {
            return SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException unknown) {
            throw new IOException("there is no serial port " + name, unknown);
        } catch (LinkageError unavailable) {
            throw new IOException("the serial port library cannot be loaded on this computer", unavailable);
        }
    }

    private static boolean isWindows() {
        return File.separatorChar == '\\';
    }

    @Override
    public void write(byte[] bytes, Wait wait) throws IOException {
        int sent = 0;
        while (sent < bytes.length) {
            int count = present(port.writeBytes(bytes, bytes.length - sent, sent));
            sent += count;
            if (count == 0) {
                wait.check();
                idle();
            }
        }
    }

    @Override
    public byte[] read(Wait wait) throws IOException {
        while (true) {
            boolean timeLeft = wait.goesOn();
            int available = Math.min(present(port.bytesAvailable()), incoming.length);
            if (available > 0) {
                return Arrays.copyOf(incoming, present(port.readBytes(incoming, available)));
            }
            if (!timeLeft) {
                return new byte[0];
            }
            idle();
        }
    }

    private static int present(int count) throws EOFException {
        if (count < 0) {
            throw new EOFException("the connection was dropped");
        }
        return count;
    }

    private static void idle() {
        LockSupport.parkNanos(1_000_000);
    }

    @Override
    public void close() {
        port.closePort();
    }
}
