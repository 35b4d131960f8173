package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.countersign.app.online.constellation.FakeConstellation;
import org.countersign.app.online.polkadot.FakeWestend;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.stellar.FakeHorizon;
import org.countersign.app.testing.FakeChain;
import org.countersign.app.testing.FakeNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** From the first launch to a confirmed payment on each chain, by keyboard, typing only a recipient and an amount. */
class FirstPaymentFlowTest {
    enum Place {
        SOLAR("Solar", "testnet", FakeSolar.SENDER, FakeSolar.RECIPIENT, "tSXP", FakeSolar::new),
        STELLAR("Stellar", "testnet", FakeHorizon.SENDER, FakeHorizon.RECIPIENT, "XLM", FakeHorizon::new),
        POLKADOT("Polkadot", FakeWestend.NETWORK, FakeWestend.SENDER, FakeWestend.RECIPIENT, "WND", FakeWestend::on),
        CONSTELLATION(
                "Constellation",
                "testnet",
                FakeConstellation.SENDER,
                FakeConstellation.RECIPIENT,
                "DAG",
                FakeConstellation::dag);

        final String app;
        final String network;
        final String sender;
        final String recipient;
        final String ticker;
        final Function<FakeNode, FakeChain> node;

        Place(
                String app,
                String network,
                String sender,
                String recipient,
                String ticker,
                Function<FakeNode, FakeChain> node) {
            this.app = app;
            this.network = network;
            this.sender = sender;
            this.recipient = recipient;
            this.ticker = ticker;
            this.node = node;
        }

        String id() {
            return app.toLowerCase(Locale.ROOT);
        }
    }

    @RegisterExtension
    final WindowDriver window = new WindowDriver(null);

    private final Keyboard keys = new Keyboard(window);
    private final FakeNode server = new FakeNode();

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource
    void onOneComputer(Place place) {
        FakeChain chain = place.node.apply(server);
        window.useNode(place.id(), place.network, server);
        window.sees("How will you use this computer?");
        assertThat(server.requests()).isEmpty();
        keys.press("role-everyday");
        addAccount(place);

        fillIn(place);
        Screenshots.inBothThemes(window, "send-online-" + place.id());
        keys.press("review");
        sign(place);
        broadcast(place, chain);
    }

    @ParameterizedTest
    @EnumSource
    void acrossTwoComputersByFile(Place place, @TempDir Path online) {
        FakeChain chain = place.node.apply(server);
        Path offline = window.folder;
        keys.press("role-offline_signer");
        addAccount(place);
        keys.press("to-accounts");
        Path accounts = save("exportAccounts", "accounts.json");

        window.moveTo(online);
        window.useNode(place.id(), place.network, server);
        keys.press("demoPlugged").press("role-online_half");
        open("openAccounts", accounts);
        keys.press("acceptImport");
        window.sees("Accounts added: 1");
        fillIn(place);
        keys.press("review");
        Path request = save("saveRequest", "request.countersign");

        window.moveTo(offline);
        int asked = server.requests().size();
        open("chooseFile", request);
        sign(place);
        Path signed = save("save", "signed.countersign");
        assertThat(server.requests()).hasSize(asked);

        window.moveTo(online);
        keys.press("to-open");
        open("chooseFile", signed);
        broadcast(place, chain);
    }

    private void addAccount(Place place) {
        keys.press("otherWays").choose("chain", place.app);
        if (place != Place.SOLAR) {
            keys.press("stepAction").press("demoApprove");
        }
        keys.choose(
                "network",
                window.services()
                        .chains()
                        .byId(place.id())
                        .network(place.network)
                        .label());
        window.sees(place.sender);
        keys.press("add-0");
        window.control("verify");
    }

    private void fillIn(Place place) {
        keys.press("to-send").type("field-to-0", place.recipient).type("field-amount-0", "0.5");
        window.sees("can be spent", "Fee:", "0.5 " + place.ticker + " to one recipient");
    }

    private void sign(Place place) {
        window.sees("Send 0.5 " + place.ticker, place.recipient);
        keys.press("sign");
        window.await(
                "a prompt",
                () -> window.text().contains("Confirm on your Ledger")
                        || window.text().contains("Allow"));
        if (!window.onUi(window::text).contains("Confirm on your Ledger")) {
            keys.press("demoApprove");
        }
        window.sees("Confirm on your Ledger");
        keys.press("demoApprove");
        window.sees("Signed and verified");
    }

    private void broadcast(Place place, FakeChain chain) {
        keys.press("broadcast");
        window.await("the confirmation", () -> {
            chain.makeBlocks();
            return window.text().contains("Confirmed");
        });
        assertThat(chain.timesPaid(place.recipient)).isEqualTo(1);
    }

    private void open(String button, Path file) {
        window.desktop.chosen = List.of(file);
        keys.press(button);
    }

    private Path save(String button, String name) {
        window.desktop.target = window.folder.resolve(name);
        keys.press(button);
        window.sees("Saved to " + window.desktop.target);
        return window.desktop.target;
    }
}
