package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.countersign.chains.text.Json;
import org.countersign.ledger.Reply;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SigningFlowTest {
    static final String FIRST = "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ";
    static final String LANDLORD = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";

    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    @Test
    void connectsVerifiesComposesReviewsApprovesAndSaves() throws IOException {
        window.sees("keys are public")
                .click("demoPlugged")
                .sees("No Ledger found")
                .click("start-solar")
                .sees("Connect your Ledger", "Plug it in with a data cable");
        window.click("demoPlugged")
                .sees("no app is open")
                .click("statusAction")
                .click("demoApprove")
                .sees(FIRST, "Not yet verified");

        window.click("verify")
                .sees("Compare every character", "Verify Address", FIRST)
                .click("demoNext")
                .sees("2 of 2 Address " + FIRST);
        window.click("demoApprove").sees("It is safe to share", "Verified ").click("copy");
        assertThat(window.desktop.clipboard).isEqualTo(FIRST);

        window.click("to-send").click("field-to-0").robot.write(LANDLORD, 0);
        window.type("field-amount-0", "1").press("advanced").sees("0.01830438 (suggested)", "1 SXP to one recipient");
        window.type("field-nonce", "1")
                .type("field-fee", "0.05")
                .click("review")
                .sees("Send 1 SXP to " + LANDLORD, "Address 1/1", "1.00 SXP", "First time");
        window.click("sign").sees("Confirm on your Ledger").click("demoApprove").sees("Signed and verified");

        // The reference library's id for this very transfer.
        assertThat(Files.readString(window.saved("save", "signed.json")))
                .contains("50540194ce7eefcff06a6f55afac63a0a0ee230a86bb691d51c1f4720f2cf4d0");
    }

    @Test
    void keepsTheDraftThroughRejectionAndLock() {
        window.addSolarAccount()
                .composeSolar(LANDLORD, "7.25", 1)
                .press("sign")
                .press("demoReject")
                .sees("You rejected it");
        window.press("sign").sees("Confirm on your Ledger").press("demoLocked").sees("The Ledger is locked");
        assertThat(window.isUsable("sign")).isFalse();

        window.press("demoLocked")
                .press("back")
                .sees("7.25", LANDLORD)
                .press("review")
                .signAndApprove()
                .sees("Signed and verified");
        window.press("back").sees("Fill in as last time");
        assertThat(window.onUi(window::text)).doesNotContain("7.25");
        window.press("lastTime").sees("7.25", LANDLORD);
    }

    @Test
    void recoversFromAnUnplugInMidUpload() {
        window.cable.once(command -> command[1] == (byte) 0xc2 && command[2] == 2, (command, device) -> {
            window.backend.demo.setPlugged(false);
            return null;
        });
        window.paste(SolarSample.transfer(25))
                .sees("Send 25 SXP")
                .press("sign")
                .sees("was disconnected", "No Ledger found", "Send 25 SXP");
        window.press("demoPlugged").openApp("Solar").signAndApprove().sees("Signed and verified");
    }

    @Test
    void asksForARejectionAfterCancelAndDiscardsALateSignature() {
        window.press("example-solar").press("sign").sees("Confirm on your Ledger");
        assertThat(window.isUsable("to-history")).isFalse();
        window.press("cancel")
                .sees("Reject the request on your Ledger")
                .press("demoApprove")
                .sees("Cancelled.");

        assertThat(window.backend.workspace.store().history().search("", List.of()))
                .isEmpty();
        window.signAndApprove().sees("Signed and verified");
    }

    @Test
    void showsNoSignatureThatDoesNotVerify() {
        window.cable.once(
                command -> command[1] == (byte) 0xc2 && command[3] == 0,
                (command, device) -> Reply.ok(new byte[64]).bytes());
        window.press("example-solar").press("sign").sees("it was thrown away");
        assertThat(window.backend.workspace.store().history().search("", List.of()))
                .isEmpty();
    }

    @Test
    void putsAnErrorBesideItsFieldAndWantsDangerAcknowledged() {
        window.addSolarAccount()
                .press("to-send")
                .choose("form", "Burn")
                .type("field-amount", "1,000")
                .type("field-nonce", "3")
                .press("review")
                .sees("could mean 1000 or 1");
        assertThat(window.onUi(() -> window.stage.getScene().getFocusOwner().getId()))
                .isEqualTo("field-amount");

        window.type("field-amount", "5").press("review").sees("This destroys 5 SXP", "Tick each red warning");
        assertThat(window.isUsable("sign")).isFalse();
        window.press("acknowledge").signAndApprove().sees("Signed and verified");
    }

    @Test
    void signsAndVerifiesAMessage() {
        window.addSolarAccount()
                .press("to-messages")
                .type("message", "I own\tthis")
                .press("review")
                .sees("at byte 6");
        window.type("message", "I own this")
                .press("review")
                .signAndApprove()
                .sees("Signed and verified")
                .press("copy");
        JsonNode signed = Json.parse(window.desktop.clipboard);

        window.press("to-messages").press("verifyTab").type("signedMessage", "I own this");
        window.type("publicKey", signed.path("publicKey").asText())
                .type("signature", signed.path("signature").asText());
        window.press("verify").sees("The signature is valid", "the Ledger app's digest");
        window.paste(Json.compact(signed).replace("I own", "We own")).sees("The signature is not valid");
        assertThat(window.isUsable("save")).isFalse();
    }

    @Test
    void goesFromFirstLaunchToASignatureByKeyboardAlone() {
        tabTo("example-solar").push(KeyCode.SPACE);
        window.sees("What it does").control("sign");
        assertThat(focus()).isEqualTo("headline");
        window.robot.push(KeyCode.SHORTCUT, KeyCode.ENTER);
        window.sees("Confirm on your Ledger")
                .await(
                        "the focus on the instruction",
                        () -> "activityText"
                                .equals(window.stage.getScene().getFocusOwner().getId()));
        tabTo("demoApprove").push(KeyCode.SPACE);
        window.sees("Signed and verified").robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        tabTo("pasted");
        tabTo("chooseFile");
    }

    private String focus() {
        return window.onUi(() -> window.stage.getScene().getFocusOwner().getId());
    }

    private org.testfx.api.FxRobot tabTo(String id) {
        window.control(id);
        for (int presses = 0; presses < 40 && !id.equals(focus()); presses++) {
            window.robot.push(KeyCode.TAB);
        }
        assertThat(focus()).isEqualTo(id);
        return window.robot;
    }

    @Test
    void escapeClosesAnOpenMenuAndOnlyThenLeavesTheReview() {
        window.press("example-solar").sees("What it does");
        window.onUi(() -> {
            ((javafx.scene.control.MenuBar) window.stage.getScene().lookup(".menu-bar"))
                    .getMenus()
                    .get(0)
                    .show();
            return true;
        });
        window.await("the menu", () -> window.windows().count() == 2);
        window.robot.push(KeyCode.ESCAPE);
        window.await("the menu's closing", () -> window.windows().count() == 1);
        assertThat(window.onUi(window::text)).contains("What it does");
        window.robot.push(KeyCode.ESCAPE);
        window.await("the page before", () -> !window.text().contains("What it does"));
    }
}
