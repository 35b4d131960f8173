package org.countersign.app.window.signed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SignedViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private SignedViewModel open(int... nonces) {
        SignedViewModel model = new SignedViewModel(
                SolarRequests.signed(session, nonces),
                new Sending(session.chains, session.mode::connect),
                session.newActivity(),
                session.background,
                session.exchange,
                session.notices,
                session.texts);
        model.enter();
        return model;
    }

    private String saved(SignedViewModel model) throws IOException {
        Path file = session.chooseTarget("signed");
        model.save();
        session.settle();
        return Files.readString(file);
    }

    @Test
    void savesOneTransactionInItsChainsFormatAndSeveralInOurs() throws IOException {
        assertThat(saved(open(7))).contains("senderPublicKey").doesNotContain("countersign-signed");
        assertThat(saved(open(7, 8))).contains("countersign-signed");
    }

    @Test
    void sendsEachInOrder() {
        FakeSolar solar = new FakeSolar(session.goOnline());
        SignedViewModel model = open(7, 8);
        model.broadcast();
        session.settle();
        assertThat(solar.accepted())
                .extracting(sent -> sent.path("nonce").asInt())
                .containsExactly(7, 8);
        assertThat(model.confirmed.get()).isTrue();
    }

    @Test
    void sendsNothingOnceOnlineModeIsOff() {
        FakeNode node = session.goOnline();
        SignedViewModel model = open(7);
        model.broadcast();
        session.mode.set(false);
        session.settle();
        assertThat(node.requests()).isEmpty();
        assertThat(model.activity.report().get().text()).contains("offline");
    }
}
