package org.countersign.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.stellar.FakeHorizon.RECIPIENT;
import static org.countersign.app.online.stellar.FakeHorizon.SENDER;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.stellar.FakeHorizon;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;

class SharedAccountFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private final FakeNode server = new FakeNode();
    private final FakeHorizon horizon = new FakeHorizon(server);

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void copiesCombineAndBroadcastIsOfferedWhenThereIsEnough(String theme, @TempDir Path folder) {
        horizon.shareTwoOfThree();
        String request = new Cli(folder.resolve("treasurer"))
                .json(
                        "",
                        "prepare",
                        "--network",
                        "testnet",
                        "--node",
                        server.url(),
                        "--from",
                        SENDER,
                        "--to",
                        RECIPIENT,
                        "--amount",
                        "5")
                .ok()
                .toString();
        String offline = new Cli(folder.resolve("offline"))
                .json(request, "sign", "-", "--device", "demo", "--path", "m/44'/148'/2'")
                .ok()
                .toString();
        String bobs = new Cli(folder.resolve("bob"))
                .json(request, "sign", "-", "--device", "demo", "--path", "m/44'/148'/1'")
                .ok()
                .path("signed")
                .asText();
        Chain stellar = window.services().chains().byId("stellar");
        Network testnet = stellar.network("testnet");
        new NodeSettings(window.services().workspace().store()).saveUrl(stellar, testnet, "node", server.url());
        window.services()
                .workspace()
                .store()
                .accounts()
                .add(List.of(SavedAccount.watched(stellar, testnet, SENDER, "Club")));
        window.restart();
        if (theme.equals("dark")) {
            window.press("to-settings").press("darkTheme");
        }

        window.paste(offline).sees("Weight 1 of the 2 needed", "the preparer’s claim", "pass it to another signer");
        look("signatures-claimed", theme);
        window.press("signToo").sees("Sign with", "Existing signature");
        assertThat(window.onUi(window::text)).doesNotContain("the same nonce");
        window.paste(offline).sees("Weight 1 of the 2 needed");
        window.onUi(() -> {
            window.services().usage().setOnline(true);
            return true;
        });
        window.sees("are from the node");
        assertThat(window.isUsable("broadcast")).isFalse();

        window.onUi(() -> {
            window.services().navigator().open(() -> bobs.getBytes(UTF_8), "stellar", "testnet");
            return true;
        });
        window.sees("Weight 2 of the 2 needed", "Enough to send");
        look("signatures-enough", theme);
        window.press("raiseFee").sees("Signed transaction", "cannot go through twice");
        look("fee-bump", theme);
        window.press("review").sees("What it does");
        for (String form : List.of("signers", "claim")) {
            window.onUi(() -> {
                window.services()
                        .navigator()
                        .compose(window.services().records().accounts().get(0), form, Map.of());
                return true;
            });
            window.sees(form.equals("claim") ? "Anyone can leave one" : "Medium threshold");
            look(form, theme);
        }

        window.paste(offline).sees("Enough to send").press("broadcast").sees("Confirmed in ledger");
        assertThat(horizon.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    private void look(String page, String theme) {
        WaitForAsyncUtils.waitForFxEvents();
        Screenshots.save(window, Path.of("target", "screens", page + "-" + theme + ".png"));
    }
}
