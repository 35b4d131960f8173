package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;
import static org.countersign.app.online.solar.SolarRecords.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.layout.VBox;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Overview;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.solar.SolarRecords;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.receive.OverviewProbe;
import org.countersign.app.window.session.Role;
import org.countersign.chains.Chain;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;

/** The pages of accounts, by keyboard. It leaves a picture of each state in target/screens. */
class AccountsFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private final FakeNode server = new FakeNode();
    private String theme;

    @AfterEach
    void stop() {
        server.close();
    }

    private void look(String page, WindowDriver arrived) {
        WaitForAsyncUtils.waitForFxEvents();
        Screenshots.save(arrived, Path.of("target", "screens", "accounts-" + page + "-" + theme + ".png"));
    }

    private void goOnline() {
        new FakeSolar(server);
        SolarRecords.answerForUnusedAddresses(server);
        SolarRecords.list(
                server,
                SENDER,
                transfer(RECIPIENT.substring(0, 9) + "x" + RECIPIENT.substring(10), SENDER, 1, "Claim your prize"),
                transfer(SENDER, RECIPIENT, 500_000_000, "Rent"));
        Chain solar = window.services().chains().byId("solar");
        new NodeSettings(window.backend.workspace.store())
                .saveUrl(solar, solar.network("testnet"), "node", server.url());
        setOnline(true);
    }

    private void setOnline(boolean online) {
        window.onUi(() -> {
            window.services().usage().setOnline(online);
            return online;
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void findsAUsedAccountAndKeepsItsBalanceForOffline(String name) {
        theme = name;
        if (theme.equals("dark")) {
            window.press("to-settings").press("darkTheme").press("to-accounts");
        }
        goOnline();
        look(
                "used",
                window.press("otherWays")
                        .choose("network", "testnet")
                        .sees("One account has been used", "The node learns"));
        look("page", window.press("add-0").sees("100 tSXP, of which", "Sent 5 tSXP", "Dust", "Look-alike"));
        look("activity", window.reveal("rename"));

        Overview.Action unbond = new Overview.Action("Unbond", "unbond", Map.of("amount", "5"));
        Overview staking = new Overview(List.of(new Overview.Section(
                "staking", "Staking", List.of(new Overview.Line("Bonded", "5 tSXP", List.of(unbond))))));
        List<Overview.Action> opened = new CopyOnWriteArrayList<>();
        window.onUi(() ->
                OverviewProbe.show((VBox) window.stage.getScene().lookup("#overviewCards"), staking, opened::add));
        look("overview", window.sees("Staking", "Bonded").press("action-unbond").reveal("askBalance"));
        assertThat(opened).containsExactly(unbond);

        look(
                "step",
                window.press("back").press("add").choose("chain", "Stellar").sees("Open Stellar"));
        window.press("stepAction")
                .press("demoApprove")
                .choose("network", "test")
                .press("add-0")
                .sees("Not yet verified");
        look(
                "request",
                window.press("askAmount")
                        .type("requestAmount", "12.5")
                        .sees("holds this link")
                        .press("copyRequest"));
        window.await("the link", () -> String.valueOf(window.desktop.clipboard).startsWith("web+stellar:pay"));
        String link = window.desktop.clipboard;
        window.press("back")
                .press("add")
                .choose("chain", "Polkadot")
                .type("address", "15XiamuTeP4ncHpKLDruXykgbk6v7eWUdousmVjvT6pmt33W")
                .press("watch")
                .sees("Watch-only");
        look("online", window.press("back").sees("100 tSXP", "Could not refresh"));

        setOnline(false);
        window.paste(link).await("the link's amount", () -> window.text().contains("12.5"));
        window.onUi(() -> {
            window.services().usage().choose(Role.OFFLINE_SIGNER);
            return true;
        });
        server.requests().clear();
        window.restart();
        look("offline", window.press("to-accounts").sees("100 tSXP", "Checked", "carry the file"));
        look(
                "page-offline",
                window.openRow("accounts", 0)
                        .sees("Countersign is offline", "signed here")
                        .reveal("rename"));
        assertThat(server.requests()).isEmpty();
    }
}
