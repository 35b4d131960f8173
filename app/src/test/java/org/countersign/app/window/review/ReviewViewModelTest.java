package org.countersign.app.window.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Reviewed;
import org.countersign.app.core.workflow.Signing;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Account;
import org.countersign.chains.Request;
import org.countersign.chains.form.Values;
import org.countersign.simulator.DemoDevice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReviewViewModelTest implements ReviewViewModel.Exits {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final List<Batch> finished = new ArrayList<>();
    private boolean wentBack;

    @Override
    public void back() {
        wentBack = true;
    }

    @Override
    public void signed(Batch batch, Account signer) {
        finished.add(batch);
    }

    private KnownAccount account(int index) {
        return session.addAccount("solar", "testnet", index, "Account " + index);
    }

    private ReviewViewModel open(Batch batch, List<KnownAccount> accounts, String app) {
        ReviewViewModel model = new ReviewViewModel(
                batch,
                new Signing(session.workspace, session.service),
                accounts,
                session.device,
                session.background,
                session.texts,
                this);
        model.enter(null);
        session.openApp(app);
        return model;
    }

    private ReviewViewModel open(int... nonces) {
        return open(SolarRequests.transfers(session, account(0), nonces), session.records.accounts(), "Solar");
    }

    private void signAndApprove(ReviewViewModel model) {
        model.sign();
        session.answerPrompt(true);
    }

    @Test
    void keepsEachSignatureWithTheReviewThatWasShownForIt() {
        ReviewViewModel model = open(7, 8);
        Briefing first = model.reviewed.get().briefing();
        signAndApprove(model);
        Briefing second = model.reviewed.get().briefing();
        signAndApprove(model);
        assertThat(first).isNotEqualTo(second);
        assertThat(finished.get(0).signed()).extracting(Batch.SignedItem::shown).containsExactly(first, second);
    }

    @Test
    void aLateReviewOfOneTransactionNeverEnablesSigningTheNext() {
        ReviewViewModel model = open(7, 8);
        model.sign();
        session.awaitPrompt();
        session.demo.answer(true);
        session.await("the signature", () -> {
            session.ui.runAll();
            return !model.activity.running().get();
        });
        // The first is being saved when something asks for its review once more.
        SignerViewModel.Signer signer = model.signer.chosen.get();
        model.signer.chosen.set(null);
        model.signer.chosen.set(signer);
        session.worker.runOldest();
        session.ui.runAll();
        session.worker.runOldest();
        session.worker.runOldest();
        session.ui.runAll();

        assertThat(model.batch.get().signed()).hasSize(1);
        assertThat(model.reviewed.get().item().index()).isZero();
        assertThat(model.canSign.get()).isFalse();
        session.settle();
        assertThat(model.reviewed.get().item().index()).isEqualTo(1);
        assertThat(model.canSign.get()).isTrue();
    }

    @Test
    void aLedgerThatWakesEarlyBringsNoReviewWithoutTheSigner() {
        Batch batch = SolarRequests.transfers(session, account(0), 7);
        ReviewViewModel model = new ReviewViewModel(
                batch,
                new Signing(session.workspace, session.service),
                session.records.accounts(),
                session.device,
                session.background,
                session.texts,
                this);
        List<Reviewed> shown = new ArrayList<>();
        model.reviewed.subscribe((before, now) -> shown.add(now));
        session.device.need(session.records.accounts().get(0));
        model.enter(null);
        session.demo.openApp("Solar");
        session.await("the app", () -> {
            session.ui.runAll();
            return session.device.readyDevice() != null;
        });
        session.settle();

        assertThat(shown).isNotEmpty().allMatch(review -> review.signer().isPresent());
    }

    @Test
    void leavesEverythingAsItWasAfterARejection() {
        ReviewViewModel model = open(7);
        model.sign();
        session.answerPrompt(false);
        assertThat(model.canSign.get()).isTrue();
        model.leave();
        assertThat(wentBack).isTrue();
        assertThat(finished).isEmpty();
    }

    @Test
    void stoppingHalfwayKeepsBothTheSignedAndTheRest() {
        ReviewViewModel model = open(7, 8, 9);
        signAndApprove(model);
        assertThat(model.batch
                        .get()
                        .requestFile(model.reviewed.get(), TestSession.NOW)
                        .transactions())
                .hasSize(2);
        model.leave();
        assertThat(finished.get(0).signed()).hasSize(1);
        assertThat(finished.get(0).size()).isEqualTo(3);
    }

    @Test
    void offersOnlyTheSavedAccountsThatCanSign() {
        account(0);
        ReviewViewModel model =
                open(SolarRequests.transfers(session, account(1), 1), session.records.accounts(), "Solar");
        assertThat(model.signer.choices)
                .extracting(SignerViewModel.Signer::name)
                .containsExactly("Account 1");
    }

    @Test
    void findsTheSenderOnTheLedgerWhenNoAccountIsSaved() {
        KnownAccount fourth = account(3);
        ReviewViewModel model = open(SolarRequests.transfers(session, fourth, 1), List.of(), "Solar");
        assertThat(model.signer.account()).isNull();
        signAndApprove(model);
        assertThat(model.signer.account()).isEqualTo(fourth.account());
        assertThat(finished).hasSize(1);
    }

    @Test
    void refusesATypedPathThatIsNotTheSenders() {
        ReviewViewModel model = open(SolarRequests.transfers(session, account(0), 1), List.of(), "Solar");
        model.signer.path.set("m/44'/1'/5'/0/0");
        model.sign();
        session.settleUntil("the refusal", () -> model.activity.report().get().tone() == ActivityViewModel.Tone.BAD);
        assertThat(model.activity.report().get().text()).contains("This is to be signed by");
    }

    @Test
    void wantsADangerTickedBeforeSigning() {
        KnownAccount from = account(0);
        Request burn = from.chain().forms(from.account().network()).stream()
                .filter(form -> form.id().equals("burn"))
                .findFirst()
                .orElseThrow()
                .compose(Values.of(Map.of("amount", "5", "nonce", "1")), from.account(), null)
                .get(0);
        ReviewViewModel model = open(
                Batch.toSign(List.of(new Intake.Unsigned(from.chain(), burn, null)), true), List.of(from), "Solar");
        assertThat(model.canSign.get()).isFalse();
        model.acknowledged.addAll(model.reviewed.get().briefing().review().warnings());
        assertThat(model.canSign.get()).isTrue();
    }

    @Test
    void signOpensTheRightAppByItselfAndGoesOn() {
        ReviewViewModel model = open(7);
        session.demo.openApp("Stellar");
        session.settleUntil("the other app", session.device::canOpenApp);
        assertThat(model.canSign.get()).isTrue();
        session.demo.setUser(DemoDevice.User.APPROVES);
        model.sign();
        session.settleUntil("the signature", () -> !finished.isEmpty());
        assertThat(finished.get(0).signed()).hasSize(1);
    }

    @Test
    void saysWhatToDoWhenTheLedgerIsMissing() {
        ReviewViewModel model = open(7);
        session.demo.setPlugged(false);
        session.settleUntil("the unplugging", () -> session.device.absent().get());
        assertThat(model.canSign.get()).isFalse();
        assertThat(model.obstacle.get()).containsIgnoringCase("plug");
    }
}
