package org.permitta.instrument.internal.transport;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Calls to one ONC RPC program over TCP (RFC 5531), whose arguments are words and at most one final byte string. */
final class RpcClient implements AutoCloseable {
    private static final int LAST_FRAGMENT = 1 << 31;
    private static final int MAX_RECORD = 1 << 22;

    private final Transport socket;
    private final int program;
    private final int version;
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private int xid;

    RpcClient(Transport socket, int program, int version) {
        this.socket = socket;
        this.program = program;
        this.version = version;
    }

    /** Makes a call and returns its results, which hold at least so many words. */
    ByteBuffer call(int procedure, int[] words, @Nullable byte[] bytes, int results, Wait wait) throws IOException {
        int size = 4 * (10 + words.length) + (bytes == null ? 0 : 4 + padded(bytes.length));
        ByteBuffer call = ByteBuffer.allocate(4 + size).putInt(LAST_FRAGMENT | size);
        IntStream.of(++xid, 0, 2, program, version, procedure, 0, 0, 0, 0).forEach(call::putInt);
        IntStream.of(words).forEach(call::putInt);
        if (bytes != null) {
            call.putInt(bytes.length).put(bytes);
        }
        socket.write(call.array(), wait);
        try {
            ByteBuffer reply = record(wait);
            while (reply.getInt() != xid) {
                reply = record(wait);
            }
            if (reply.getInt() != 1 || reply.getInt() != 0) {
                throw new IOException("the RPC call was denied");
            }
            reply.getInt();
            opaque(reply);
            int status = reply.getInt();
            if (status != 0) {
                throw new IOException("the RPC call failed with status " + status);
            }
            if (reply.remaining() < 4 * results) {
                throw garbled();
            }
            return reply;
        } catch (BufferUnderflowException cutShort) {
            throw garbled();
        }
    }

    /** Reads a byte string and its padding. */
    static byte[] opaque(ByteBuffer reply) throws IOException {
        int length = reply.getInt();
        if (length < 0 || length > reply.remaining()) {
            throw garbled();
        }
        byte[] bytes = new byte[length];
        reply.get(bytes).position(Math.min(reply.limit(), reply.position() + padded(length) - length));
        return bytes;
    }

    private ByteBuffer record(Wait wait) throws IOException {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        int mark;
        do {
            mark = ByteBuffer.wrap(take(4, wait)).getInt();
            int length = mark & ~LAST_FRAGMENT;
            if (length > MAX_RECORD - record.size()) {
                throw garbled();
            }
            record.writeBytes(take(length, wait));
        } while ((mark & LAST_FRAGMENT) == 0);
        return ByteBuffer.wrap(record.toByteArray());
    }

    private byte[] take(int count, Wait wait) throws IOException {
        ByteBuffer taken = ByteBuffer.allocate(count);
        while (taken.hasRemaining()) {
            if (!unread.hasRemaining()) {
                wait.check();
                unread = ByteBuffer.wrap(socket.read(wait));
            }
            int length = Math.min(taken.remaining(), unread.remaining());
            unread.get(taken.array(), taken.position(), length);
            taken.position(taken.position() + length);
        }
        return taken.array();
    }

    private static int padded(int length) {
        return length + 3 & ~3;
    }

    private static IOException garbled() {
        return new IOException("the reply is not VXI-11; a raw socket's address ends in ::SOCKET");
    }

    @Override
    public void close() {
        socket.close();
    }
}
