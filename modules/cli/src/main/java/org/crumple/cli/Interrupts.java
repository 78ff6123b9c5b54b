package org.crumple.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. A shutdown hook would not do: Java's graphics cannot start once a
 * shutdown has. The signal classes are reached by reflection because the compiler always warns of them.
 */
final class Interrupts {
    private static final Map<String, Integer> SIGNALS = Map.of("INT", 2, "TERM", 15);
    private static final int SIGNALLED = 128;

    /** One Ctrl-C can arrive twice, from the terminal and from a parent that passes it on. */
    private static final long ECHO_NANOS = 1_000_000_000;

    private volatile int received;
    private long receivedNanos;

    BooleanSupplier watch() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run =
                    MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
            for (Map.Entry<String, Integer> known : SIGNALS.entrySet()) {
                Runnable action = () -> receive(known.getValue());
                MethodHandle ignoringSignal = MethodHandles.dropArguments(run.bindTo(action), 0, signal);
                signal.getMethod("handle", signal, handler)
                        .invoke(
                                null,
                                signal.getConstructor(String.class).newInstance(known.getKey()),
                                MethodHandleProxies.asInterfaceInstance(handler, ignoringSignal));
            }
        } catch (ReflectiveOperationException unavailable) {
            // A signal then ends the process at once, which a run folder also survives.
            return () -> false;
        }
        return () -> received != 0;
    }

    /** True once a stream has ended, as a pipe does when its writer closes it or dies. */
    static BooleanSupplier endOf(InputStream input) {
        Thread reader = Thread.ofPlatform().daemon().name("Standard input").start(() -> {
            try {
                input.transferTo(OutputStream.nullOutputStream());
            } catch (IOException broken) {
                // A broken pipe has ended too.
            }
        });
        return () -> !reader.isAlive();
    }

    /** The status that shells give to a process ended by the signal received; the end of input counts as Ctrl-C. */
    int exitStatus() {
        return received == 0 ? Crumple.CANCELLED : SIGNALLED + received;
    }

    private synchronized void receive(int number) {
        if (received == 0) {
            received = number;
            receivedNanos = System.nanoTime();
        } else if (System.nanoTime() - receivedNanos > ECHO_NANOS) {
            Runtime.getRuntime().halt(exitStatus());
        }
    }
}
