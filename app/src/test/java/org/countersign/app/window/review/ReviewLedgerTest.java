package org.countersign.app.window.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Predictions;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Reviewed;
import org.countersign.app.core.workflow.Signing;
import org.countersign.app.testing.LongRequests;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Account;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.countersign.ledger.testing.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Which Ledger a review is for. */
class ReviewLedgerTest implements ReviewViewModel.Exits {
    private static final DeviceState.Ready NANO =
            new DeviceState.Ready(Model.NANO_S_PLUS, "Solar", new Version(1, 2, 0));
    private static final DeviceState.Ready FLEX = new DeviceState.Ready(Model.FLEX, "Solar", new Version(1, 2, 0));

    @RegisterExtension
    final TestSession session = new TestSession();

    private final Signing signing = new Signing(session.workspace, session.service);
    private final KnownAccount account = session.addAccount("solar", "testnet", 0, "Savings");

    @Override
    public void back() {}

    @Override
    public void signed(Batch batch, Account signer) {}

    private Batch longMessage() {
        Request request = account.chain()
                .message(
                        LongRequests.solarMessage(),
                        Options.on(account.account().network()));
        return Batch.toSign(List.of(new Intake.Unsigned(account.chain(), request, null)), true);
    }

    private ReviewViewModel open(Batch batch) {
        ReviewViewModel model = new ReviewViewModel(
                batch, signing, session.records.accounts(), session.device, session.background, session.texts, this);
        model.enter(null);
        session.settle();
        return model;
    }

    private static Review shown(ReviewViewModel model) {
        return model.reviewed.get().briefing().review();
    }

    private static List<String> dangers(ReviewViewModel model) {
        return Predictions.dangers(shown(model)).stream().map(Warning::code).toList();
    }

    private void choose(ReviewViewModel model, DeviceState.Ready ledger) {
        model.listScreensOf(ledger);
        session.settle();
    }

    @Test
    void withNoLedgerNoChoiceTakesTheWorstModelsDangerAway() {
        ReviewViewModel model = open(longMessage());
        assertThat(shown(model).screensFor()).isEqualTo(NANO);
        assertThat(model.ledgerNote()).contains("choose it or connect it");

        for (DeviceState.Ready ledger : model.ledgers()) {
            choose(model, ledger);
            assertThat(shown(model).screensFor()).isEqualTo(ledger);
            assertThat(dangers(model)).containsExactly(Unseen.CODE);
        }
    }

    @Test
    void choosingANanoKeepsTheDangerOfTheConnectedFlex() {
        session.demo.setModel(Model.FLEX);
        ReviewViewModel model = open(longMessage());
        session.openApp("Solar");
        assertThat(shown(model).screensFor()).isEqualTo(FLEX);
        assertThat(shown(model).deviceScreens().get(1).value()).endsWith("qb6e...");

        choose(model, NANO);

        assertThat(shown(model).deviceScreens().get(1).value()).endsWith("Bzty");
        assertThat(dangers(model)).containsExactly(Unseen.CODE);
        assertThat(model.canSign.get()).isFalse();
        assertThat(model.ledgerNote()).contains("Your Ledger is a Flex");

        model.acknowledged.addAll(shown(model).warnings());
        model.sign();
        session.awaitPrompt();
        assertThat(shown(model).screensFor()).isEqualTo(FLEX);
    }

    @Test
    void connectingALedgerReplacesTheChoiceAndItsDangers() {
        ReviewViewModel model = open(longMessage());
        choose(model, FLEX);

        session.openApp("Solar");

        assertThat(shown(model).screensFor()).isEqualTo(NANO);
        assertThat(dangers(model)).isEmpty();
    }

    @Test
    void listsTheLedgerThatTheAccountLastSignedOn() {
        Batch batch = SolarRequests.transfers(session, account, 1);
        session.demo.setModel(Model.FLEX);
        ReviewViewModel first = open(batch);
        session.openApp("Solar");
        first.sign();
        session.answerPrompt(true);
        session.demo.setPlugged(false);
        session.settleUntil("no Ledger", () -> session.device.readyDevice() == null);

        ReviewViewModel later = open(SolarRequests.transfers(session, account, 2));

        assertThat(shown(later).screensFor()).isEqualTo(FLEX);
        assertThat(later.ledgerNote()).contains("last seen");
    }

    @Test
    void aLedgerSwappedInAfterTheReviewDoesNotSignWhatItHides() {
        Reviewed onNano = signing.review(longMessage().next().orElseThrow(), new Viewpoint(account.account(), NANO));
        session.demo.setModel(Model.FLEX);
        session.demo.openApp("Solar");

        assertThat(Devices.failureCode(signing.sign(onNano, step -> {}))).isEqualTo("other-ledger");
    }

    @Test
    void offersToSplitARequestFileThatTheLedgerCannotShow() {
        Intake intake = new Intake(session.chains, LongRequests.polkadotFile().getBytes(UTF_8), null, null);
        ReviewViewModel model = open(Batch.toSign(intake.unsigned(Values.NONE), true));
        assertThat(dangers(model)).containsExactly("too-many-items");

        model.split();
        session.settle();

        assertThat(model.batch.get().size()).isEqualTo(3);
        assertThat(dangers(model)).isEmpty();
        assertThat(model.splitOffer.get()).isNull();
    }
}
