package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.countersign.app.online.stellar.FakeHorizon;
import org.countersign.app.testing.FakeNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Send page does for a newcomer, on Stellar, which has the most of it. */
class SendFlowTest {
    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private final Keyboard keys = new Keyboard(window);
    private final FakeNode server = new FakeNode();
    private final FakeHorizon horizon = new FakeHorizon(server);

    @BeforeEach
    void addAnAccount() {
        window.useNode("stellar", "testnet", server);
        window.press("otherWays")
                .choose("chain", "Stellar")
                .openApp("Stellar")
                .choose("network", "testnet")
                .sees(FakeHorizon.SENDER)
                .press("add-0")
                .press("send");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void offersTheEasyWaysFirstWhenOffline() {
        window.sees("Go online", "Open a request", "Type them by hand");
        assertThat(window.isUsable("field-sequence")).isFalse();
        Screenshots.inBothThemes(window, "send-offline");

        keys.press("byHand");
        window.await(
                "the sequence number",
                () -> "field-sequence"
                        .equals(window.stage.getScene().getFocusOwner().getId()));
        Screenshots.inBothThemes(window, "send-by-hand");
        assertThat(server.requests()).isEmpty();

        keys.press("goOnline");
        window.sees("90 XLM can be spent");
    }

    /** The theme is chosen first, because JavaFX logs warnings when it changes under an open list. */
    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void completesAContactAndPaysTheMostOfAHeldAsset(String theme) {
        if (theme.equals("dark")) {
            window.press("to-settings").press("darkTheme");
        }
        window.press("to-contacts")
                .press("add")
                .type("name", "Landlord")
                .type("address", FakeHorizon.RECIPIENT)
                .press("save")
                .sees("Landlord");
        keys.press("to-send").press("goOnline").type("field-to-0", "land");
        window.sees("Landlord " + FakeHorizon.RECIPIENT);
        Screenshots.save(window, Path.of("target", "screens", "send-completion-" + theme + ".png"));
        window.robot.push(KeyCode.ENTER);
        window.await(
                "the address",
                () -> ((TextField) window.stage.getScene().lookup("#field-to-0"))
                        .getText()
                        .equals(FakeHorizon.RECIPIENT));

        window.sees("90 XLM can be spent");
        keys.press("field-asset-0");
        window.sees("30 TEA can be spent");
        Screenshots.save(window, Path.of("target", "screens", "send-assets-" + theme + ".png"));
        window.robot.write("tea", 0).push(KeyCode.DOWN).push(KeyCode.ENTER);
        window.await(
                "the balance of TEA",
                () -> ((Label) window.stage.getScene().lookup("#spendable"))
                        .getText()
                        .startsWith("30 TEA"));
        keys.press("max");
        window.sees("30 TEA to one recipient");
    }

    @Test
    void saysAtOnceWhatIsWrongAndKeepsItInView() {
        keys.press("goOnline").type("field-to-0", FakeHorizon.RECIPIENT).type("field-amount-0", "95");
        window.sees("Amount: ", "can spend 90 XLM");
        Screenshots.inBothThemes(window, "send-error");
        assertThat(window.onUi(() -> window.stage.getScene().getFocusOwner().getId()))
                .isEqualTo("field-amount-0");
    }

    @Test
    void turnsAPaymentToANewAddressIntoItsCreation() {
        keys.press("goOnline").type("field-to-0", FakeHorizon.UNFUNDED).type("field-amount-0", "2");
        window.sees("will create an account");
        Screenshots.inBothThemes(window, "send-creation");
        window.press("review")
                .sees("Create", FakeHorizon.UNFUNDED)
                .signAndApprove()
                .press("broadcast")
                .sees("Confirmed");
        assertThat(horizon.accepted()).hasSize(1);
    }
}
