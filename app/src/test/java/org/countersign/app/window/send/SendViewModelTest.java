package org.countersign.app.window.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import javafx.util.Subscription;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.files.ReadingNotes;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.window.form.FormProbe;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.RecordingNavigator.ToReview;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Field;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SendViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private static final Map<String, String> RENT =
            Map.of("payments.0.to", FakeSolar.RECIPIENT, "payments.0.amount", "12.5", "memo", "rent");

    private final KnownAccount savings = session.addAccount("solar", "testnet", 0, "Savings");
    private final KnownAccount spending = session.addAccount("solar", "testnet", 1, "Spending");
    private SendViewModel model;
    private Subscription presence;

    @BeforeEach
    void openTheWindow() {
        model = new SendViewModel(
                session.records,
                session.device,
                new DraftComposer(session.chains, session.device, session.mode, session.background, session.texts),
                new SendMemory(session.workspace, session.background, session.notices),
                session.navigator,
                session.background,
                session.texts);
        presence = model.enter();
        session.settle();
    }

    private FormViewModel fields() {
        return model.draft.get().fields();
    }

    private void typeRent() {
        fields().restore(RENT);
        FormProbe.type(fields(), "nonce", "3");
    }

    private ToReview review() {
        model.review();
        session.settle();
        return session.navigator.last(ToReview.class);
    }

    private static String summaryOf(Intake.Unsigned unsigned) {
        return unsigned.request().review(Viewpoint.UNKNOWN).summary();
    }

    @Test
    void reviewsWhatWasTypedForTheChosenAccount() {
        typeRent();
        ToReview review = review();

        assertThat(review.queue())
                .map(SendViewModelTest::summaryOf)
                .containsExactly("Send 12.5 tSXP to " + FakeSolar.RECIPIENT + ".");
        assertThat(review.signer()).isEqualTo(savings.account());
        assertThat(review.overview()).isEmpty();
        assertThat(session.device.need().get().account()).isEqualTo(savings);
    }

    @Test
    void saysWhatALongListComesToWhenItTakesSeveralTransactions() {
        FormProbe.type(fields(), "nonce", "3");
        model.importRecipients(() -> (FakeSolar.RECIPIENT + ",0.5\n").repeat(41).getBytes(UTF_8));
        session.settle();

        assertThat(review().overview()).isEqualTo("In all 20.5 tSXP to 41 recipients, plus fees, in 2 transactions.");
    }

    @Test
    void keepsTheDraftAndPointsAtWhatIsMissing() {
        fields().restore(RENT);
        model.review();
        session.settle();

        assertThat(FormProbe.error(fields(), "nonce")).startsWith("This is needed.");
        assertThat(fields().typed()).isEqualTo(RENT);
        assertThat(model.working.get()).isFalse();
        assertThat(session.navigator.visits()).isEmpty();
    }

    @Test
    void keepsTheRowsWhenAnImportedListIsRefused() {
        fields().restore(RENT);
        model.importRecipients(() -> (FakeSolar.SENDER + ",0\n").getBytes(UTF_8));
        session.settle();

        assertThat(FormProbe.error(fields(), Field.PAYMENTS)).contains("zero");
        assertThat(fields().typed()).isEqualTo(RENT);
    }

    @Test
    void keepsADraftForEachAccount() {
        fields().restore(RENT);
        model.account.set(spending);
        assertThat(fields().typed()).isEmpty();

        model.account.set(savings);
        assertThat(fields().typed()).isEqualTo(RENT);
    }

    @Test
    void namesTheUsersOtherAccountsAsRecipients() {
        model.pay(savings, List.of(Map.of(Field.TO, spending.account().address())));

        assertThat(FormProbe.remark(fields(), "payments.0.to")).isEqualTo("Spending");
    }

    @Test
    void takesTheNonceFromTheNodeInOnlineMode() {
        new FakeSolar(session.goOnline());
        fields().restore(RENT);

        assertThat(review().queue().get(0).request().unsigned()).contains("\"nonce\":\"7\"");
    }

    @Test
    void showsTheNodesRefusalUntilTheDraftIsEdited() {
        new FakeSolar(session.goOnline());
        fields().restore(RENT);
        FormProbe.type(fields(), "payments.0.amount", "500");
        model.review();
        session.settle();
        assertThat(model.error.get()).contains("the account can spend 100 tSXP");

        FormProbe.type(fields(), "payments.0.amount", "50");
        assertThat(model.error.get()).isEmpty();
    }

    @Test
    void opensOneReviewForADoubleClick() {
        typeRent();
        model.review();
        review();

        assertThat(session.navigator.visits()).hasSize(1);
    }

    @Test
    void opensNoLateReviewAfterThePageWasLeft() {
        typeRent();
        model.review();
        presence.unsubscribe();
        session.settle();

        assertThat(session.navigator.visits()).isEmpty();
        assertThat(model.working.get()).isFalse();
    }

    @Test
    void opensNoLateReviewAfterAnotherAccountWasChosen() {
        typeRent();
        model.review();
        model.account.set(spending);
        session.settle();

        assertThat(session.navigator.visits()).isEmpty();
    }

    @Test
    void leavesNoSignedDraftReadyToBePaidAgain() {
        typeRent();
        review();
        model.discardDraft();

        assertThat(fields().typed()).isEmpty();
    }

    @Test
    void offersLastTimesAccountAndValuesButNotItsNonce() {
        model.account.set(spending);
        typeRent();
        review();

        openTheWindow();
        assertThat(model.account.get()).isEqualTo(spending);
        assertThat(fields().typed()).isEmpty();
        model.fillAsLastTime();

        assertThat(fields().typed()).isEqualTo(RENT);
    }

    @Test
    void usesTheKeyOfAWatchedAccountOnceItHasBeenReadFromTheLedger() {
        KnownAccount third = session.addAccount("solar", "testnet", 2, "Third");
        session.records.change(store -> store.accounts().remove(third.saved()), () -> {});
        model.account.set(
                session.watchAccount("solar", "testnet", third.account().address(), "Third"));
        typeRent();

        session.addAccount("solar", "testnet", 2, "Third");
        model.enter();

        assertThat(review().signer()).isEqualTo(third.account());
    }

    @Test
    void bringsBackTheUnpaidRowsOfAListWhoseRowsDifferOnlyInTheirMemos() {
        FormProbe.type(fields(), "nonce", "3");
        model.importRecipients(() -> "address,amount,memo~@,1,a~@,1,b~@,1,a"
                .replace("@", FakeSolar.RECIPIENT)
                .replace('~', '\n')
                .getBytes(UTF_8));
        session.settle();
        List<Intake.Unsigned> queue = review().queue();
        assertThat(queue).hasSize(2);
        new Journal(session.workspace).keepUnsigned(Batch.toSign(queue, true), savings.account());
        openTheWindow();
        assertThat(model.lastTime.get().typed()).containsKeys("payments.0.memo", "payments.1.memo", "payments.2.memo");

        LastTime rest = LastTime.of(model.lastTime.get().typed(), Batch.toSign(queue.subList(0, 1), true), 2);
        fields().restore(rest.typed());
        assertThat(fields().typed())
                .isEqualTo(
                        Map.of("payments.0.to", FakeSolar.RECIPIENT, "payments.0.amount", "1", "payments.0.memo", "b"));
    }

    @Test
    void saysWhatAListIgnoresAndReadsItAgainInAnotherEncoding() {
        Charset central = Charset.forName("windows-1250");
        model.importRecipients(() -> ("address,amount,Dzia\u0142\n" + FakeSolar.RECIPIENT + ",1,x").getBytes(central));
        session.settle();
        assertThat(fields().openedList.get().notes().ignoredColumns()).hasSize(1);

        fields().openedList.get().readAgain().accept(central);
        session.settle();
        assertThat(fields().openedList.get().notes())
                .isEqualTo(new ReadingNotes(List.of("Dzia\u0142"), List.of(), central));

        fields().restore(RENT);
        assertThat(fields().openedList.get()).isNull();
    }
}
