package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.Chain;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the first launch of two computers to a confirmed payment, with only files between them. */
class AirGapFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver(null);

    private final FakeNode server = new FakeNode();
    private final FakeSolar solar = new FakeSolar(server);
    private String theme;

    @AfterEach
    void stop() {
        server.close();
    }

    private void look(String page) {
        org.testfx.util.WaitForAsyncUtils.waitForFxEvents();
        Screenshots.save(window, Path.of("target", "screens", page + "-" + theme + ".png"));
    }

    private void useTheme() {
        if (theme.equals("dark")) {
            window.robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        }
    }

    private void open(Path file, String button) {
        window.desktop.chosen = List.of(file);
        window.press(button);
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void eachStepSaysWhatToCarryWhere(String name, @TempDir Path online) {
        theme = name;
        Path offline = window.folder;
        useTheme();
        window.sees("How will you use this computer?");
        look("role");
        window.press("role-offline_signer")
                .press("otherWays")
                .choose("network", "testnet")
                .sees(SENDER)
                .press("add-0")
                .sees("Not yet verified");
        window.press("to-accounts");
        Path accounts = window.saved("exportAccounts", "accounts.json");
        window.press("mode").sees("An offline signer opens no connection");
        assertThat(window.isUsable("online")).isFalse();
        look("mode");

        window.moveTo(online);
        useTheme();
        Chain chain = window.services().chains().byId("solar");
        new NodeSettings(window.backend.workspace.store())
                .saveUrl(chain, chain.network("testnet"), "node", server.url());
        window.press("demoPlugged").press("role-online_half").sees("Carry that file here");
        look("welcome-online-half");
        open(accounts, "openAccounts");
        window.sees("Import accounts").press("acceptImport").sees("Accounts added: 1");
        window.press("to-send")
                .type("field-to-0", RECIPIENT)
                .type("field-amount-0", "5")
                .press("review")
                .sees("Send 5 tSXP", "carry it to your offline signer");
        assertThat(window.isUsable("sign")).isFalse();
        look("review-online-half");
        Path request = window.saved("saveRequest", "request.countersign");
        window.sees("The request is saved", "Next: carry the request to your offline signer");
        look("request-saved");

        window.moveTo(offline);
        int asked = server.requests().size();
        window.sees("Open the request file that you carried");
        look("open-request");
        open(request, "chooseFile");
        window.sees("Send 5 tSXP").signAndApprove().sees("Next: carry the signed file to your online computer");
        look("carry-signed");
        Path signed = window.saved("save", "signed.countersign");
        assertThat(server.requests()).hasSize(asked);

        window.moveTo(online);
        window.press("to-history").sees("Not signed").openRow("entries", 0);
        open(signed, "openSigned");
        window.sees("The signature is valid", "Next: broadcast it");
        look("next-broadcast");
        window.press("broadcast").sees("Confirmed in block 9001");
        window.press("to-history").sees("Confirmed", "5 tSXP");
        look("history-confirmed");
        assertThat(window.onUi(window::text)).doesNotContain("Not signed");
        assertThat(solar.timesPaid(RECIPIENT)).isEqualTo(1);
    }
}
