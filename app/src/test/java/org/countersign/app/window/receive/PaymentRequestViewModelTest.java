package org.countersign.app.window.receive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.stellar.FakeHorizon;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PaymentRequestViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private PaymentRequestViewModel asking(String chain, String network, String address, String amount) {
        PaymentRequestViewModel model =
                new PaymentRequestViewModel(session.watchAccount(chain, network, address, network), session.texts);
        model.amount.set(amount);
        return model;
    }

    @Test
    void writesASep7LinkThatNamesOnlyATestNetwork() {
        String start = "web+stellar:pay?destination=" + FakeHorizon.SENDER + "&amount=12.5";
        assertThat(asking("stellar", "public", FakeHorizon.SENDER, "12,5").code.get())
                .isEqualTo(start);
        assertThat(asking("stellar", "testnet", FakeHorizon.SENDER, "12.50")
                        .code
                        .get())
                .isEqualTo(start + "&network_passphrase=Test%20SDF%20Network%20%3B%20September%202015");
    }

    @Test
    void writesASentenceElsewhereAndFallsBackToTheAddress() {
        PaymentRequestViewModel model = asking("solar", "testnet", FakeSolar.SENDER, "3");
        assertThat(model.code.get()).isEqualTo("Please send 3 tSXP on Solar testnet to " + FakeSolar.SENDER);
        for (String bad : List.of("0", "-1", "0.000000001", "five")) {
            model.amount.set(bad);
            assertThat(model.error.get()).isNotEmpty();
            assertThat(model.request.get()).isEmpty();
            assertThat(model.code.get()).isEqualTo(FakeSolar.SENDER);
        }
    }
}
