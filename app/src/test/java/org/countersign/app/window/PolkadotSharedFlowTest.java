package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.polkadot.FakeSharedHub;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.app.testing.Cli;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;

class PolkadotSharedFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private final FakeSharedHub hub = new FakeSharedHub();
    private final List<String> signers = new ArrayList<>();
    private List<JsonNode> keys;
    private Path folder;
    private String multisig;

    @BeforeEach
    void fund(@TempDir Path temporary) {
        folder = temporary;
        keys = FakeSharedHub.signers(folder);
        keys.forEach(key -> signers.add(key.path("address").asText()));
        multisig = cli("", "multisig-address", "--threshold", "2", signers.get(0), signers.get(1), signers.get(2))
                .path("address")
                .asText();
        signers.forEach(signer -> hub.fund(signer, 10));
        hub.fund(multisig, 100);
    }

    @AfterEach
    void stop() {
        hub.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void addsAMultisigAndProposesFromIt(String theme) {
        startAs("Ann", 0, theme);
        addShared("addMultisig")
                .type("field-signer-0", signers.get(2))
                .type("field-signer-1", signers.get(0))
                .type("field-signer-2", signers.get(0))
                .type("field-threshold", "2")
                .press("add")
                .sees("is among the signers twice")
                .type("field-signer-2", signers.get(1))
                .sees(multisig);
        look("add-multisig", theme);
        window.press("add").sees("Multisig, 2 of 3", "No call is pending", "Any 2 of these 3 signers");
        look("multisig", theme);
        window.reveal("rename");
        look("multisig-signers", theme);

        window.press("send").type("field-to-0", FakeSharedHub.RECIPIENT).press("max");
        window.sees("paid by the signer", "99.999").type("field-amount-0", "25").sees("paid by the signer");
        look("multisig-send", theme);
        window.press("review").sees("As a proposal for the multisig", "only proposes");
        assertThat(window.isUsable("approve")).isFalse();
        look("multisig-review", theme);
        window.openApp("Polkadot")
                .signAndApprove()
                .press("broadcast")
                .sees("Approval recorded", "It paid nobody by itself");
        look("multisig-recorded", theme);
        assertThat(hub.timesPaid(FakeSharedHub.RECIPIENT)).isZero();

        open(multisig).sees("with 1 of 2 approvals", "Send 25 WND to").reveal("action-multisig-cancel");
        look("multisig-pending", theme);
        window.press("action-multisig-approve").sees("Call data");
        look("multisig-approve", theme);
        open(multisig).press("action-multisig-cancel").press("review").sees("Cancel the multisig call");
    }

    @Test
    void aCoSignerApprovesFromTheProposersFiles() {
        cli("", "accounts", "add-multisig", "--threshold", "2", signers.get(0), signers.get(1), signers.get(2));
        String request = cli(
                        "",
                        "prepare",
                        "--node",
                        hub.url(),
                        "--from",
                        multisig,
                        "--signer",
                        signers.get(0),
                        "--to",
                        FakeSharedHub.RECIPIENT,
                        "--amount",
                        "25")
                .toString();
        String signed = cli(request, "sign", "-", "--device", "demo").toString();
        cli(signed, "broadcast", "-", "--node", hub.url());

        startAs("Bob", 1, "light");
        window.paste(request).sees("As a proposal for the multisig").control("approve");
        look("multisig-request", "light");
        window.press("approve").sees("Call data");
        window.paste(signed).sees("valid").control("approve");
        look("multisig-signed", "light");
        window.press("approve").press("review").sees("As an approval for the multisig", "25 WND");
        window.openApp("Polkadot").signAndApprove().press("broadcast").sees("Confirmed in block");
        assertThat(hub.timesPaid(FakeSharedHub.RECIPIENT)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void showsStakeVotesAndProxies(String theme) {
        hub.holdReferenceState();
        startAs("Ann", 0, theme);
        open(signers.get(0)).sees("300 WND", "Bonded in pool 12").reveal("action-pool-claim");
        look("staking", theme);
        window.reveal("action-remove-proxy");
        look("votes", theme);
        window.press("action-unlock").sees("Finished votes to remove first");
        look("unlock", theme);
        window.choose("form", "Vote on a referendum").sees("Conviction").control("type-field-referendum");
        look("vote", theme);
        window.choose("form", "Pool: join").control("type-field-pool");
        window.choose("field-pool", "Harbour").type("field-amount", "1");
        look("pool-join", theme);

        String real = FakeSharedHub.PROXIED;
        addShared("addProxied").type("field-account", real).type("field-proxy", signers.get(0));
        look("add-proxied", theme);
        window.press("add")
                .sees("Through a proxy", "The proxy that you use")
                .press("send")
                .sees("Signed by");
    }

    private void startAs(String name, int index, String theme) {
        Chain chain = window.services().chains().byId("polkadot");
        Network network = chain.network(FakeSharedHub.NETWORK);
        JsonNode key = keys.get(index);
        Account account = new Account(
                chain.keys().key(network, Bip32Path.parse(key.path("path").asText()), null),
                key.path("publicKey").asText(),
                signers.get(index));
        Store store = window.services().workspace().store();
        new NodeSettings(store).saveUrl(chain, network, "node", hub.url());
        store.accounts().add(List.of(SavedAccount.of(chain, account, name, null).from(Origin.TYPED, false)));
        window.restart();
        if (theme.equals("dark")) {
            window.press("to-settings").press("darkTheme");
        }
        window.onUi(() -> {
            window.services().usage().setOnline(true);
            return true;
        });
    }

    private WindowDriver addShared(String button) {
        window.onUi(() -> {
            window.services().navigator().addAccount(window.services().chains().byId("polkadot"), false);
            return true;
        });
        window.choose("network", "Westend").reveal(button);
        return window.press(button);
    }

    private WindowDriver open(String address) {
        window.onUi(() -> {
            window.services().records().accounts().stream()
                    .filter(known -> known.account().address().equals(address))
                    .forEach(window.services().navigator()::receive);
            return true;
        });
        return window;
    }

    private JsonNode cli(String input, String... arguments) {
        return new Cli(folder.resolve("other"))
                .json(
                        input,
                        Stream.concat(Stream.of(arguments), Stream.of("--network", FakeSharedHub.NETWORK))
                                .toArray(String[]::new))
                .ok();
    }

    private void look(String page, String theme) {
        WaitForAsyncUtils.waitForFxEvents();
        Screenshots.save(window, Path.of("target", "screens", page + "-" + theme + ".png"));
    }
}
