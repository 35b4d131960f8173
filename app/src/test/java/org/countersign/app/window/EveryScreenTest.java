package org.countersign.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.window.SigningFlowTest.LANDLORD;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import org.countersign.app.online.constellation.FakeConstellation;
import org.countersign.app.testing.LongRequests;
import org.countersign.app.testing.LookAlikes;
import org.countersign.chains.Chain;
import org.countersign.chains.form.Tool;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Visits every page in both themes, checks it for clipping and for unlabelled controls, and leaves a picture in target/screens. */
class EveryScreenTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private final List<String> faults = new ArrayList<>();
    private String theme;

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void nothingIsClippedOrUnlabelled(String name) {
        theme = name;
        if (theme.equals("dark")) {
            window.press("to-settings").press("darkTheme").press("to-accounts");
        }
        look("welcome", window.sees("is ready"));
        look("send-empty", window.press("to-send"));
        look("history-empty", window.press("to-history"));
        look("contacts-empty", window.press("to-contacts"));
        look("add-account", window.press("to-accounts").press("otherWays").sees("m/44'/3333'/0'/0/4"));
        look(
                "verify",
                window.press("add-0")
                        .type("name", "Savings")
                        .press("rename")
                        .press("verify")
                        .sees("Verify Address")
                        .press("demoNext"));
        look("receive", window.press("demoApprove").sees("Verified "));
        look(
                "accounts",
                window.press("back")
                        .press("add")
                        .press("add-1")
                        .sees("Not yet")
                        .press("back")
                        .sees("Savings"));
        look(
                "contact",
                window.press("to-contacts")
                        .press("add")
                        .type("name", "Landlord")
                        .type("address", LANDLORD)
                        .type("memo", "Flat 4"));
        look("contacts", window.press("save").sees("memo Flat 4"));
        look(
                "send",
                window.press("to-send")
                        .type("field-to-0", LANDLORD)
                        .type("field-amount-0", "12.5")
                        .press("review")
                        .sees("This is needed"));
        look("review", window.type("field-nonce", "1").press("review").sees("What it does"));
        look("confirm", window.press("sign").sees("Confirm on your Ledger").press("demoNext"));
        look("signed", window.press("demoApprove").sees("Signed and verified"));
        look("danger", window.composeSolar(LookAlikes.solar(LANDLORD), "900", 1).sees("starts and ends like"));
        look("open", window.press("to-open"));
        look("message", window.press("to-messages").type("message", "I control this address."));
        look("verify-message", window.press("verifyTab"));
        look("history", window.press("to-history").sees("Send 12.5"));
        look("settings", window.press("to-settings").sees("api.solar.org", "ended its work"));
        look(
                "settings-several",
                window.choose("place", "Stellar public network").sees("There are 2 public nodes"));
        look(
                "settings-tokens",
                window.choose("place", "Constellation mainnet")
                        .sees("Any other token")
                        .type("newToken", FakeConstellation.METAGRAPH)
                        .press("addToken")
                        .sees("DAG0 CyyS"));
        look(
                "settings-tokens-refused",
                window.type("node-metagraph-l0", "my node").press("saveNodes").sees("not a node's URL"));
        for (Chain chain : window.services().chains().all()) {
            visit(chain);
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void norOnAFlex(String name) {
        theme = name;
        if (theme.equals("dark")) {
            window.press("to-settings").press("darkTheme").press("to-accounts");
        }
        window.sees("is ready").addSolarAccount().choose("demoModel", "Flex").sees("Flex", "Solar is ready");
        window.paste(SolarSample.transfer(2)).sees("Only when tapped", "the Ledger that is connected");
        look("flex-list", window.reveal("screens"));
        look(
                "flex-picked",
                window.choose("ledger", "Nano X").sees("Your Ledger is a Flex").reveal("ledger"));
        window.choose("ledger", "Flex").sees("the Ledger that is connected");
        look("flex-title", window.press("sign").sees("Swipe to review"));
        look("flex-page", window.press("flexNext").sees("2 of 3"));
        look("flex-tapped", window.press("flexTap").sees("Close"));
        window.press("demoReject").sees("You rejected");
        window.press("to-messages")
                .type("message", new String(LongRequests.solarMessage(), UTF_8))
                .press("review");
        look("flex-unseen", window.sees("runs out of pages"));
        window.press("check-box").press("sign").sees("Swipe to review");
        look("flex-more", window.press("flexNext").sees("2 of 3"));
        look("flex-details", window.press("flexTap").press("flexNext").sees("2 of 2"));
        window.press("demoReject").sees("You rejected");
        window.paste(LongRequests.polkadotFile()).sees("stops after 128");
        window.onUi(() -> {
            window.handOver(Path.of("request.countersign"));
            return window;
        });
        look("flex-split", window.sees("is waiting to be opened"));
        look("flex-parts", window.press("split").sees("It is now 3 transactions", "number 1 of 3"));

        assertThat(faults).isEmpty();
    }

    private void visit(Chain chain) {
        look(
                "review-" + chain.id(),
                window.press("to-open").press("example-" + chain.id()).sees("What it does"));
        if (!chain.id().equals("solar")) {
            window.press("to-accounts")
                    .press("add")
                    .choose("chain", chain.name())
                    .openApp(chain.keys().apps().get(0).name());
            look("receive-" + chain.id(), window.press("add-0").sees("Copy address"));
            look("send-" + chain.id(), window.press("send").sees("What to do"));
        }
        for (Tool tool : chain.tools()) {
            window.onUi(() -> {
                window.services().navigator().tool(chain, tool);
                return tool;
            });
            look("tool-" + tool.id(), window);
        }
    }

    private void look(String page, WindowDriver arrived) {
        org.testfx.util.WaitForAsyncUtils.waitForFxEvents();
        Screenshots.save(arrived, Path.of("target", "screens", page + "-" + theme + ".png"));
        faults.addAll(arrived.onUi(() -> arrived.shown()
                .flatMap(node -> faultOf(node).stream())
                .map(fault -> page + ": " + fault)
                .toList()));
    }

    private Optional<String> faultOf(Node node) {
        // A table's cell is one line of an entry that opens in full, and a ControlsFX box answers for its inner parts.
        if (node.getParent() != null && node.getParent().getStyleClass().contains("cell-lines")) {
            return Optional.empty();
        }
        if (node instanceof ComboBox
                && node.getParent().getClass().getName().startsWith("org.controlsfx")
                && node.getParent().getAccessibleText() != null) {
            return Optional.empty();
        }
        if (node instanceof Labeled labeled
                && !String.valueOf(labeled.getText()).startsWith("_")) {
            String drawn = labeled.getChildrenUnmodifiable().stream()
                    .filter(child -> child.getStyleClass().contains("text"))
                    .map(child -> ((javafx.scene.text.Text) child).getText())
                    .findFirst()
                    .orElse(labeled.getText());
            if (labeled.getText() != null && !drawn.equals(labeled.getText())) {
                return Optional.of("cut short: " + labeled.getText());
            }
        }
        if (node instanceof Control
                && node.localToScene(node.getLayoutBounds()).getMaxX()
                        > node.getScene().getWidth() + 1) {
            return Optional.of("off the edge: " + node);
        }
        boolean operable = node instanceof ButtonBase
                || node instanceof TextInputControl
                || node instanceof ComboBox
                || (node instanceof ListView && !(node.getParent() instanceof ComboBox));
        boolean named = node.getAccessibleText() != null
                || node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null
                || (node instanceof Labeled labeled
                        && !requireNonNullElse(labeled.getText(), "").isEmpty());
        return operable && !named ? Optional.of("unlabelled: " + node) : Optional.empty();
    }
}
