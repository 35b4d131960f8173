package org.countersign.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.chains.BadSignatureException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.testing.Sample;
import org.countersign.simulator.testing.Samples;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** On every chain, each fault strikes at each command of a signing. */
class FaultsTest {
    private enum Fault {
        UNPLUG,
        LOCK,
        APP_SWITCH,
        SILENCE,
        SHORT_REPLY,
        GARBLED_REPLY,
        LATE_REPLY,
        FOREIGN_PACKETS,
        FOREIGN_COMMAND,
        WRONG_SIGNATURE,
        SWAPPED_WALLET
    }

    /** After these, no signing can come to a good end. */
    private static final Set<Fault> FATAL =
            EnumSet.of(Fault.UNPLUG, Fault.LOCK, Fault.APP_SWITCH, Fault.SWAPPED_WALLET);

    @TestFactory
    Stream<DynamicTest> endsClearlyAndTheNextAttemptWorks() {
        return Samples.all().stream().flatMap(sample -> {
            Request transaction = sample.transaction().get();
            // A long message too, since on some chains only a message takes several chunks.
            Request message = sample.chain()
                    .message("I hold this key. ".repeat(29).getBytes(UTF_8), Options.on(transaction.network()));
            return Stream.concat(casesOf(sample, transaction, "transaction"), casesOf(sample, message, "message"));
        });
    }

    private static Stream<DynamicTest> casesOf(Sample sample, Request request, String kind) {
        int commands;
        Signed good;
        try (Rig rig = new Rig(sample.chain())) {
            commands = rig.commandsOf(request).size();
            good = Devices.done(rig.sign(request));
        }
        return IntStream.range(0, commands)
                .boxed()
                .flatMap(position -> Arrays.stream(Fault.values())
                        .map(fault ->
                                dynamicTest(sample + " " + kind + ": " + fault + " at command " + position, () -> {
                                    try (Rig rig = new Rig(sample.chain())) {
                                        check(rig, request, good, fault, position, position == commands - 1);
                                    }
                                })));
    }

    private static void check(Rig rig, Request request, Signed good, Fault fault, int position, boolean last) {
        AtomicInteger seen = new AtomicInteger();
        AtomicBoolean struck = new AtomicBoolean();
        rig.cable.once(command -> seen.getAndIncrement() == position, (command, device) -> {
            struck.set(true);
            return strike(rig, fault, command, device);
        });
        Operation<Signed> signing = rig.sign(request);
        boolean waitsForTheUser = last && (fault == Fault.SILENCE || fault == Fault.LATE_REPLY);
        if (waitsForTheUser) {
            Devices.await("the fault", struck::get);
            signing.abandon();
        }
        Outcome<Signed> outcome = signing.outcome().join();

        assertThat(struck).isTrue();
        if (outcome instanceof Outcome.Done<Signed> done) {
            // The demo's signatures repeat, so anything but the good one would be a wrong one let out.
            assertThat(done.value()).isEqualTo(good);
            assertThat(FATAL).doesNotContain(fault);
        } else if (outcome instanceof Outcome.Failed<Signed> failed) {
            assertThat(failed.cause()).isInstanceOfAny(DeviceException.class, BadSignatureException.class);
            assertThat(fault).isNotEqualTo(Fault.FOREIGN_PACKETS);
        } else {
            assertThat(waitsForTheUser).as("%s", outcome).isTrue();
        }
        rig.demo.setPlugged(true);
        rig.demo.setLocked(false);
        rig.demo.openApp(rig.app);
        if (fault == Fault.SWAPPED_WALLET) {
            rig.demo.setPassphrase("");
        }
        assertThat(Devices.done(rig.sign(request))).isEqualTo(good);
    }

    private static byte[] strike(Rig rig, Fault fault, byte[] command, UnaryOperator<byte[]> device) {
        switch (fault) {
            case UNPLUG -> rig.demo.setPlugged(false);
            case LOCK -> rig.demo.setLocked(true);
            case APP_SWITCH -> rig.demo.openApp(null);
            case SWAPPED_WALLET -> rig.demo.setPassphrase("another");
            case FOREIGN_PACKETS -> rig.usb.overhear();
            case FOREIGN_COMMAND -> device.apply(rig.keyRequest());
            default -> {
                return spoil(rig, fault, device.apply(command));
            }
        }
        return device.apply(command);
    }

    private static byte[] spoil(Rig rig, Fault fault, byte[] reply) {
        switch (fault) {
            case SHORT_REPLY -> {
                return Arrays.copyOfRange(reply, reply.length / 2, reply.length);
            }
            case GARBLED_REPLY -> new Random(reply.length).nextBytes(reply);
            case WRONG_SIGNATURE -> reply[Math.min(20, reply.length - 1)] ^= 1;
            case LATE_REPLY -> {
                rig.cable.once(next -> true, (next, device) -> {
                    rig.cable.inject(reply);
                    return device.apply(next);
                });
                return null;
            }
            default -> {
                return null;
            }
        }
        return reply;
    }
}
