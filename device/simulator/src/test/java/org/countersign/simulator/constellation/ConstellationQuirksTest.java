package org.countersign.simulator.constellation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Devices.done;
import static org.countersign.ledger.testing.Devices.failureCode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.Wallet;
import org.countersign.chains.constellation.ConstellationChain;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Version;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.InstalledApp;
import org.countersign.simulator.testing.FaultyCable;
import org.countersign.simulator.testing.constellation.ConstellationSample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The host against each of the app's faults. */
class ConstellationQuirksTest {
    private static final Options RAW = new Options(null, Values.NONE.with("raw", "true"));

    private final Chain chain = new ConstellationChain();
    private final Request transfer = chain.read(Input.of(ConstellationSample.transfer(7)), Options.NONE);
    private DemoDevice demo;
    private FaultyCable cable;
    private DeviceService service;
    private Wallet wallet;
    private Account account;

    private void plugIn(InstalledApp app) {
        demo = DemoDevice.automatic(List.of(app));
        demo.openApp(app.name());
        cable = new FaultyCable(demo);
        service = new DeviceService(cable, Devices.BRISK);
        wallet = new Wallet(service, chain);
        account = read("m/44'/1137'/0'/0/0");
    }

    private void plugIn() {
        plugIn(ConstellationApp.installed(ConstellationApp.NEWEST));
    }

    @AfterEach
    void close() {
        service.close();
    }

    private Account read(String path) {
        KeySpec key = chain.keys().key(chain.networks().get(0), Bip32Path.parse(path), null);
        return done(wallet.read(List.of(key), step -> {})).get(0);
    }

    private Operation<Signed> sign(Request request) {
        return wallet.sign(request, account, step -> {});
    }

    /** Sends a command as another program would. */
    private byte[] behindOurBack(Apdu command) {
        return done(service.run(chain.keys().apps(), step -> {}, session -> session.send(command)));
    }

    private Apdu plantedTransfer() {
        return new Apdu(
                0x80,
                0x02,
                0,
                0,
                chain.read(Input.of(ConstellationSample.transfer(999)), Options.NONE)
                        .payload());
    }

    private static boolean isSigning(byte[] command) {
        return command[0] == (byte) 0x80 && command[1] != 0x04;
    }

    @Test
    void anAbandonedUploadIsNotSignedInOurRequestsPlace() {
        plugIn();
        for (Request request : List.of(transfer, chain.message("Hello".getBytes(UTF_8), RAW))) {
            Signed undisturbed = done(sign(request));
            behindOurBack(plantedTransfer());
            assertThat(done(sign(request))).isEqualTo(undisturbed);
        }
    }

    @Test
    void aTransferPlantedAfterTheClearingIsCaught() {
        plugIn();
        cable.once(ConstellationQuirksTest::isSigning, (command, device) -> {
            device.apply(plantedTransfer().bytes());
            return device.apply(command);
        });
        assertThat(failureCode(sign(transfer))).isEqualTo("bad-signature");
    }

    @Test
    void silenceIsExplainedAsBlindSigningAndTheNextAttemptWorks() {
        plugIn();
        Request message = chain.message("Hello".getBytes(UTF_8), Options.NONE);
        demo.setBlindSigning(false);
        assertThat(failureCode(sign(message))).isEqualTo("blind-signing-off");
        assertThat(failureCode(wallet.confirm(account, step -> {}))).isEqualTo("blind-signing-off");
        assertThat(done(sign(transfer)).id()).hasSize(64);
        demo.setBlindSigning(true);
        assertThat(done(sign(message)).text()).contains("Hello");
    }

    @Test
    void theKeyCheckNeverTakesAnEarlierAnswer() {
        plugIn();
        assertThat(chain.keys().showsAddresses()).isFalse();
        Predicate<byte[]> lastChunk = command -> isSigning(command) && command[2] != 0;
        AtomicReference<byte[]> earlier = new AtomicReference<>();
        cable.once(lastChunk, (command, device) -> earlier.updateAndGet(none -> device.apply(command)));
        assertThat(done(wallet.confirm(account, step -> {}))).isEqualTo(account);
        cable.once(lastChunk, (command, device) -> earlier.get());
        assertThat(failureCode(wallet.confirm(account, step -> {}))).isEqualTo("bad-signature");
    }

    @Test
    void anotherAccountsTransferNeverReachesTheApp() {
        plugIn();
        assertThat(failureCode(wallet.sign(transfer, read("m/44'/1137'/0'/0/1"), step -> {})))
                .isEqualTo("wrong-signer");
        assertThat(cable.commands()).noneMatch(ConstellationQuirksTest::isSigning);
    }

    @Test
    void aValidSignatureByAnotherKeyDoesNotMakeATransferValid() {
        plugIn();
        Account other = read("m/44'/1137'/0'/0/1");
        byte[] signature = done(service.run(chain.keys().apps(), step -> {}, session -> transfer.send(session, other)));
        assertThat(transfer.verifies(other, signature)).isFalse();
        Verification verification =
                chain.verify(Input.of(transfer.attach(other, signature).text()), Options.NONE);
        assertThat(verification.valid()).isFalse();
        assertThat(verification.detail()).contains(other.address(), "not the sender");
    }

    @Test
    void anOldAppGivesItsAddressAndIsNeverAskedToSign() {
        plugIn(ConstellationApp.installed(new Version(1, 0, 6)));
        assertThat(account.address()).isEqualTo(ConstellationSample.ADDRESS);
        assertThat(failureCode(sign(transfer))).isEqualTo("app-too-old");
        assertThat(failureCode(sign(chain.message(new byte[] {'a'}, RAW)))).isEqualTo("app-too-old");
        assertThat(cable.commands()).noneMatch(ConstellationQuirksTest::isSigning);
    }

    @Test
    void anOldAppUnderANewNumberIsCaughtByItsHash() {
        InstalledApp old = ConstellationApp.installed(new Version(1, 0, 6));
        plugIn(new InstalledApp(old.name(), ConstellationApp.NEWEST, old.start()));
        assertThat(failureCode(sign(transfer))).isEqualTo("bad-signature");
    }

    @Test
    void verifiesAMessageAsDag4CountsItAndWithItsBareKey() {
        plugIn();
        String text = "Gr\u00fc\u00dfe";
        byte[] message = text.getBytes(UTF_8);
        byte[] data = ByteBuffer.allocate(4 + message.length + 20)
                .putInt(text.length())
                .put(message)
                .put(account.key().path().bytes(ByteOrder.BIG_ENDIAN))
                .array();
        byte[] signature = behindOurBack(new Apdu(0x80, 0x06, 0x80, 0, data));
        byte[] bareKey = Arrays.copyOfRange(account.publicKeyBytes(), 1, 65);
        assertThat(chain.verifyMessage(new SignedMessage(message, bareKey, signature, Map.of()), Options.NONE)
                        .facts())
                .containsEntry("address", account.address());
    }
}
