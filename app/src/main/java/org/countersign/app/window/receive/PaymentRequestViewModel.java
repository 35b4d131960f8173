package org.countersign.app.window.receive;

import java.math.BigInteger;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;

/** Asks for an amount: as a link where the chain has one, and else as a sentence. */
final class PaymentRequestViewModel {
    final StringProperty amount = new SimpleStringProperty("");
    final StringProperty error = new SimpleStringProperty("");
    /** Empty until a good amount is typed. */
    final StringProperty request = new SimpleStringProperty("");

    final StringProperty help = new SimpleStringProperty("");
    /** What the QR code holds. */
    final StringProperty code = new SimpleStringProperty("");

    private final KnownAccount known;
    private final Texts texts;

    PaymentRequestViewModel(KnownAccount known, Texts texts) {
        this.known = known;
        this.texts = texts;
        amount.subscribe(this::update);
    }

    private void update(String typed) {
        Network network = known.account().network();
        String address = known.account().address();
        BigInteger units = units(typed, network.coin());
        if (units.signum() <= 0) {
            request.set("");
            help.set("");
            code.set(address);
            return;
        }
        Optional<String> link = known.chain().keys().paymentLink(network, address, units);
        request.set(link.orElseGet(
                () -> texts.get("request.sentence", network.coin().format(units), network.label(), address)));
        help.set(texts.get(link.isPresent() ? "request.link.help" : "request.sentence.help"));
        code.set(request.get());
    }

    private BigInteger units(String typed, Coin coin) {
        error.set("");
        if (typed.isBlank()) {
            return BigInteger.ZERO;
        }
        try {
            BigInteger units = coin.parse(typed);
            if (units.signum() <= 0) {
                error.set(texts.get("request.zero"));
            }
            return units;
        } catch (InputException e) {
            error.set(texts.failure(e));
            return BigInteger.ZERO;
        }
    }
}
