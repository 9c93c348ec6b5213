package org.permitta.cli.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Holds output back until it is complete or large, so that a failure prints nothing and a huge table needs no room. */
final class HeldBack extends OutputStream {
    private static final int LIMIT = 4 << 20;

    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final Consumer<byte[]> receiver;

    HeldBack(Consumer<byte[]> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(@Nullable byte[] bytes, int offset, int length) {
        held.write(bytes, offset, length);
        if (held.size() > LIMIT) {
            release();
        }
    }

    void release() {
        receiver.accept(held.toByteArray());
        held.reset();
    }
}
