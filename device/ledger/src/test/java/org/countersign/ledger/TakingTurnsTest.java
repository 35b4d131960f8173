package org.countersign.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.DeviceServiceTest.SOLAR;
import static org.countersign.ledger.testing.Devices.await;
import static org.countersign.ledger.testing.Devices.done;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.countersign.ledger.DeviceLock.Turn;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** When the device is spoken to, and when it is left alone. */
class TakingTurnsTest implements DeviceLock {
    private final AtomicInteger commands = new AtomicInteger();
    private final AtomicInteger tries = new AtomicInteger();
    private final AtomicInteger releases = new AtomicInteger();
    private final AtomicBoolean sentWithoutTheLock = new AtomicBoolean();
    private volatile boolean held;
    private volatile Turn turn = Turn.OURS;
    private final ScriptedLedger ledger = new ScriptedLedger(command -> {
        commands.incrementAndGet();
        sentWithoutTheLock.compareAndSet(false, !held);
        return command.startsWith("b001") ? ScriptedLedger.appAndVersion("Solar", "1.2.0") : "9000";
    });
    private final DeviceService service = new DeviceService(ledger, Devices.BRISK, this);

    @Override
    public Turn tryAcquire() {
        tries.incrementAndGet();
        Turn given = turn;
        held = given != Turn.THEIRS;
        return given;
    }

    @Override
    public void release() {
        held = false;
        releases.incrementAndGet();
    }

    @AfterEach
    void close() {
        service.close();
        assertThat(sentWithoutTheLock).isFalse();
    }

    @Test
    void sendsNothingWhileAnotherProcessHasItsTurn() {
        turn = Turn.THEIRS;
        service.watch(SOLAR, state -> {});

        assertThat(Devices.failureCode(service.run(SOLAR, step -> {}, Session::device)))
                .isEqualTo("in-use");
        assertThat(done(service.survey(SOLAR)).values()).containsExactly(new DeviceState.InUse());
        assertThat(commands).hasValue(0);

        turn = Turn.OURS_AFTER_ANOTHER;
        await("its turn", () -> service.state() instanceof DeviceState.Ready);
    }

    @Test
    void aWholeOperationIsOneTurn() {
        done(service.run(
                SOLAR, step -> {}, session -> session.upload(Collections.nCopies(3, new Apdu(0xe0, 1, 0, 0)))));

        assertThat(commands).hasValue(4);
        assertThat(List.of(tries.get(), releases.get())).containsExactly(1, 1);
    }

    @Test
    void takesNoLockWhileThereIsNoLedger() {
        ledger.attach();

        assertThat(Devices.failureCode(service.run(SOLAR, step -> {}, Session::device)))
                .isEqualTo("no-device");
        assertThat(tries).hasValue(0);
    }

    @Test
    void pollsOnlyWhileItHasAttention() {
        List<DeviceState> heard = new CopyOnWriteArrayList<>();
        service.attend(DeviceService.Attention.NONE);
        service.watch(SOLAR, heard::add);
        Deadline.pause(Devices.BRISK.poll().multipliedBy(5));
        assertThat(commands).hasValue(0);

        service.attend(DeviceService.Attention.WATCHING);
        await("polls", () -> commands.get() > 2);
        assertThat(heard).singleElement().isInstanceOf(DeviceState.Ready.class);
    }

    @Test
    void looksForAMissingLedgerOftenOnlyWhileSomethingWaits() {
        Duration never = Duration.ofHours(1);
        AtomicInteger looks = new AtomicInteger();
        Connector empty = new Connector() {
            @Override
            public List<Port> list() {
                looks.incrementAndGet();
                return List.of();
            }

            @Override
            public Transport open(Port port) {
                throw new AssertionError("There is no port");
            }
        };
        try (DeviceService idle = new DeviceService(
                empty, new Timing(Duration.ofMillis(1), never, Duration.ofSeconds(1), never, never))) {
            idle.attend(DeviceService.Attention.WATCHING);
            idle.watch(SOLAR, state -> {});
            await("the first look", () -> looks.get() > 0);
            Deadline.pause(Duration.ofMillis(50));
            assertThat(looks).hasValue(1);

            idle.attend(DeviceService.Attention.WAITING);
            await("more looks", () -> looks.get() > 5);
        }
    }
}
