package org.countersign.app.window.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.List;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.Contact;
import org.countersign.app.testing.LookAlikes;
import org.countersign.app.testing.SampleReviews;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.RecordingNavigator;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ImportViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private static final String LANDLORD = SampleReviews.LANDLORD;
    private static final String FRIEND = "SeFoyfZY2aqP7KzCmvy8P454hfRPdLbyXd";

    private ImportViewModel open(byte[] file) {
        ImportViewModel model = new ImportViewModel(
                file,
                session.workspace,
                session.records,
                session.navigator,
                session.background,
                session.notices,
                session.texts);
        model.enter();
        session.settle();
        return model;
    }

    private ImportViewModel offerALookAlike() {
        session.workspace.store().contacts().add(List.of(new Contact("solar", "Landlord", LANDLORD, "", "")));
        return open(
                ("name,address\nRenamed," + LANDLORD + "\nAna," + FRIEND + "\nLandlord," + LookAlikes.solar(LANDLORD))
                        .getBytes(UTF_8));
    }

    @Test
    void putsALookAlikeFirstAndLeavesItOut() {
        ImportViewModel model = offerALookAlike();
        assertThat(model.choices)
                .extracting(
                        choice -> choice.line().name(),
                        choice -> choice.chosen().get())
                .containsExactly(tuple("Landlord", false), tuple("Ana", true), tuple("Renamed", false));
        assertThat(model.lead()).contains("these 2 contacts", "One has a warning");
        assertThat(session.workspace.store().contacts().all()).hasSize(1);

        model.accept();
        model.accept();
        session.settle();
        assertThat(session.records.contacts())
                .extracting(contact -> contact.shownName().label())
                .containsExactly("Ana (imported)", "Landlord");
        assertThat(session.noticeTexts()).containsExactly("Contacts added: 1. Already there: 1.");
        assertThat(session.navigator.visits()).containsExactly(new RecordingNavigator.Back());
    }

    @Test
    void addsExactlyWhatIsTicked() {
        ImportViewModel model = offerALookAlike();
        model.choices.forEach(model::toggle);
        assertThat(model.chosenCount.get()).isOne();

        model.accept();
        session.settle();
        assertThat(session.records.contacts())
                .extracting(contact -> contact.shownName().label())
                .containsExactly("Landlord", "Landlord (imported)");
    }

    @Test
    void givesAWatchedAccountItsKeyButKeepsItsName() {
        KnownAccount read = session.addAccount("solar", "mainnet", 0, "From the file");
        session.workspace.store().accounts().remove(read.saved());
        session.watchAccount("solar", "mainnet", read.account().address(), "Mine");

        open(UserFiles.text(AccountsFile.write(List.of(read.saved())))).accept();
        session.settle();
        assertThat(session.records.accounts())
                .extracting(KnownAccount::name, KnownAccount::hasKey)
                .containsExactly(tuple("Mine", true));
    }

    @Test
    void readsTheFileAgainInAChosenEncodingAndOffersNothingFromAWrongOne() {
        Charset central = Charset.forName("windows-1250");
        ImportViewModel model = open(("name,address\n\u0141ukasz," + FRIEND).getBytes(central));

        model.read(UTF_8);
        session.settle();
        assertThat(model.error.get()).contains("not valid UTF-8");
        assertThat(model.choices).isEmpty();

        model.read(central);
        session.settle();
        assertThat(model.error.get()).isEmpty();
        assertThat(model.choices.get(0).line().name()).isEqualTo("\u0141ukasz");
    }
}
