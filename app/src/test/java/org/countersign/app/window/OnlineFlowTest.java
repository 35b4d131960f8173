package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.countersign.app.online.Answer;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class OnlineFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private final FakeNode server = new FakeNode();
    private final FakeSolar solar = new FakeSolar(server);

    @BeforeEach
    void pointAtTheFakeNode() {
        window.press("to-settings")
                .choose("place", "Solar testnet")
                .sees("tapi.solar.org")
                .type("node-node", server.url())
                .press("saveNodes")
                .sees("Saved.");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void addTestnetAccount() {
        window.press("to-accounts")
                .press("otherWays")
                .choose("network", "testnet")
                .sees(SENDER)
                .press("add-0")
                .sees("Not yet verified");
    }

    private void goOnline() {
        window.sees("Offline").press("mode").sees("A node learns").press("online");
    }

    @Test
    void asksNoNodeAnythingWhileOffline() {
        addTestnetAccount();
        assertThat(window.isUsable("askBalance")).isFalse();
        window.composeSolar(RECIPIENT, "1", 7).signAndApprove().sees("is offline and sends nothing");

        assertThat(window.isUsable("broadcast")).isFalse();
        assertThatThrownBy(() -> window.services().mode().connect()).hasMessageContaining("offline");
        assertThat(server.requests()).isEmpty();
    }

    @Test
    void preparesSignsAndBroadcastsInOneFlow() {
        goOnline();
        addTestnetAccount();
        window.press("askBalance")
                .sees("100 tSXP, of which 100 tSXP can be spent")
                .press("send")
                .press("advanced")
                .sees("From the node");
        window.type("field-to-0", RECIPIENT)
                .type("field-amount-0", "500")
                .press("review")
                .sees("the account can spend 100 tSXP");
        window.type("field-amount-0", "5")
                .press("review")
                .sees("Claimed: Next nonce")
                .signAndApprove();
        window.press("broadcast").sees("Confirmed in block 9001").press("explorer");

        assertThat(window.desktop.browsed)
                .endsWith(solar.accepted().get(0).path("id").asText());
    }

    @Test
    void preparesForAnotherComputerFromAWatchedAddressAndBroadcastsWhatComesBack(@TempDir Path offline) {
        goOnline();
        window.press("demoPlugged")
                .press("to-accounts")
                .press("otherWays")
                .choose("network", "testnet")
                .type("address", SENDER)
                .press("watch")
                .sees("Watch-only");
        window.press("send")
                .type("field-to-0", RECIPIENT)
                .type("field-amount-0", "5")
                .press("review")
                .sees("What it does");
        Cli.Run signed = new Cli(offline)
                .json(
                        "",
                        "sign",
                        window.saved("saveRequest", "request.countersign").toString(),
                        "--device",
                        "demo");

        server.on("POST /transactions", call -> new Answer(502, ""));
        window.paste(signed.out())
                .sees("The signature is valid", "Send 5 tSXP")
                .press("broadcast")
                .sees("Outcome unknown", "Send the same again");
        new FakeSolar(server);
        window.press("broadcast").sees("Confirmed in block");
    }

    @Test
    void movesAccountsToAnotherComputerAsWatchOnly() throws IOException {
        addTestnetAccount();
        window.press("verify").press("demoApprove").sees("Verified ").press("back");
        String exported = Files.readString(window.saved("exportAccounts", "accounts.json"));
        window.openRow("accounts", 0).press("remove").press("remove").sees("Welcome");

        window.paste(exported)
                .sees("Add this account?")
                .press("acceptImport")
                .sees("Accounts added: 1", SENDER, "imported", "Not yet verified");
    }
}
