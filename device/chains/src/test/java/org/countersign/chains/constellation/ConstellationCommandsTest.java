package org.countersign.chains.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.chains.constellation.Fixtures.CHAIN;
import static org.countersign.chains.constellation.Fixtures.SIGNATURE;
import static org.countersign.chains.constellation.Fixtures.SIGNER;
import static org.countersign.chains.constellation.Fixtures.against;
import static org.countersign.chains.constellation.Fixtures.replying;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Request;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.chains.constellation.device.ConstellationCommands;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.Operation;
import org.countersign.ledger.testing.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstellationCommandsTest {
    private final Request request = Fixtures.read(Fixtures.UNSIGNED);
    private final String id = TransferBytes.read(request.payload()).id();

    private Operation<byte[]> send(String version, UnaryOperator<String> script) {
        return against(version, script, session -> request.send(session, SIGNER));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                0x6982, 0x6985, 0x6a86, 0x6a15, 0x6d00, 0x6d08, 0x6d09, 0x6e08, 0x6e00, 0x6e01, 0x6d11, 0x6d12, 0x6d15,
                0x6d16, 0x6d21, 0x6d22, 0x6d23, 0x6d24, 0x6d32, 0x6d33, 0x6d34, 0x6d35, 0x6d36
            })
    void explainsEveryStatusWord(int status) {
        assertThat(ConstellationCommands.APP.statusWords().knows(status)).isTrue();
    }

    @Test
    void needsOnlyTheSignatureOfAReplyThatIsCutShort() {
        for (String rest : List.of("", "ffff", "ffff" + id.substring(0, 20), "ffff" + id)) {
            assertThat(Devices.done(send("1.0.7", replying(SIGNATURE + rest + "9000"))))
                    .isEqualTo(HexFormat.of().parseHex(SIGNATURE));
        }
    }

    @Test
    void dropsEvenAGoodSignatureWhenTheEchoedHashIsAnother() {
        assertThat(Devices.failureCode(send("1.0.7", replying(SIGNATURE + "ffff" + Fixtures.PARENT + "9000"))))
                .isEqualTo("bad-signature");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9000", "309000", "304402209000", "30ff029000", "04009000"})
    void callsAReplyWithoutAWholeSignatureGarbled(String reply) {
        assertThat(Devices.failureCode(send("1.0.7", replying(reply)))).isEqualTo("garbled-reply");
    }

    @Test
    void uploadsNothingUnlessTheBufferWasCleared() {
        List<String> commands = new CopyOnWriteArrayList<>();
        for (Map.Entry<String, String> answer :
                Map.of("9000", "garbled-reply", "5515", "locked").entrySet()) {
            assertThat(Devices.failureCode(send("1.0.7", command -> {
                        commands.add(command);
                        return answer.getKey();
                    })))
                    .isEqualTo(answer.getValue());
        }
        assertThat(commands).containsOnly("8004000000");
    }

    @Test
    void anOldAppGivesAddressesButIsNotAskedToSign() {
        Account read = Devices.done(against(
                "1.0.2",
                replying(Fixtures.KEY + "9000"),
                session -> CHAIN.keys().read(session, SIGNER.key())));
        assertThat(read).isEqualTo(SIGNER);
        assertThatThrownBy(() -> Devices.done(send("1.0.6", command -> null)))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("1.0.6", "Update it to 1.0.7");
    }

    @Test
    void aKeyThatIsNotOnTheCurveIsGarbled() {
        assertThat(Devices.failureCode(against(
                        "1.0.7",
                        replying("04" + "11".repeat(64) + "9000"),
                        session -> CHAIN.keys().read(session, SIGNER.key()))))
                .isEqualTo("garbled-reply");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m/44'/60'/0'/0/0", "m/44'/1137'/0'", "m/44'/1137'/0'/0/0/0", "m/44/1137/0/0/0"})
    void refusesAPathThatWouldHangTheApp(String path) {
        assertThat(Fixtures.refusalCode(() -> CHAIN.keys().key(Fixtures.MAINNET, Bip32Path.parse(path), null)))
                .isEqualTo("bad-path");
    }
}
