package org.countersign.app.window.contacts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Origin;
import org.countersign.app.window.testing.RecordingNavigator;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ContactsViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private static final Contact ANA = new Contact("solar", "Ana", FakeSolar.RECIPIENT, "rent", "");
    private static final Contact BEN = new Contact("solar", "Ben", FakeSolar.SENDER, "", "");

    private final ContactsViewModel model = new ContactsViewModel(
            session.chains,
            session.records,
            session.exchange,
            session.navigator,
            session.background,
            session.notices,
            session.texts);

    private void add(Contact contact) {
        model.edit(null, contact.address());
        model.name.set(contact.name());
        model.memo.set(contact.memo());
        model.save();
        session.settle();
    }

    @Test
    void savesAContactUnderTheChainThatItsAddressTells() {
        add(ANA);

        assertThat(model.shown).containsExactly(ANA);
        assertThat(model.describe(ANA)).contains("Solar", "memo rent");
        assertThat(model.editing.get()).isFalse();
    }

    @Test
    void keepsTheDraftAndSaysWhichFieldIsWrong() {
        add(new Contact("", "Ana", FakeSolar.RECIPIENT + "x", "", ""));
        assertThat(model.addressError.get()).contains("typo");
        assertThat(model.name.get()).isEqualTo("Ana");
        assertThat(model.editing.get()).isTrue();

        model.address.set(FakeSolar.RECIPIENT);
        model.name.set(" ");
        model.save();

        assertThat(model.nameError.get()).contains("A name needs");
        assertThat(model.addressError.get()).isEmpty();
        assertThat(model.shown).isEmpty();
    }

    @Test
    void replacesAContactWhoseAddressIsChanged() {
        add(ANA);
        model.edit(ANA, "");
        model.address.set(FakeSolar.SENDER);
        model.save();
        session.settle();

        assertThat(model.shown)
                .extracting(Contact::name, Contact::address)
                .containsExactly(tuple("Ana", FakeSolar.SENDER));
    }

    @Test
    void removesOnlyTheContactThatIsBeingEdited() {
        add(ANA);
        add(BEN);
        model.edit(ANA, "");
        model.remove();
        session.settle();

        assertThat(model.shown).containsExactly(BEN);
        assertThat(session.noticeTexts()).containsExactly("Ana was removed.");
    }

    @Test
    void searchesNamesAddressesAndMemosInAnyCase() {
        add(ANA);
        add(BEN);

        model.search.set(" RENT ");
        assertThat(model.shown).containsExactly(ANA);
        model.search.set(FakeSolar.SENDER.substring(5, 15));
        assertThat(model.shown).containsExactly(BEN);
    }

    @Test
    void addsImportedContactsOnlyAfterTheUserHasSeenThem() {
        add(ANA);
        session.chooseFile(new String(ContactsCsv.write(List.of(ANA, BEN)), UTF_8));
        model.chooseImport();
        session.settle();
        assertThat(session.navigator.last(RecordingNavigator.ToImport.class).kind())
                .isEqualTo(ImportedRecords.Kind.CONTACTS);
        assertThat(model.shown).containsExactly(ANA);
    }

    private Contact imported(Contact contact) {
        Contact marked = contact.from(Origin.IMPORTED, true);
        session.records.change(store -> store.contacts().add(List.of(marked)), () -> {});
        session.settle();
        return marked;
    }

    @Test
    void keepsANameImportedThroughOtherEditsUntilItIsConfirmed() {
        model.edit(imported(ANA), "");
        model.memo.set("flat 4");
        model.save();
        session.settle();
        assertThat(model.shown)
                .extracting(Contact::origin, Contact::nameImported)
                .containsExactly(tuple(Origin.IMPORTED, true));

        model.edit(model.shown.get(0), "");
        model.confirmName();
        session.settle();
        model.save();
        session.settle();
        assertThat(model.shown)
                .extracting(Contact::origin, Contact::nameImported)
                .containsExactly(tuple(Origin.IMPORTED, false));
    }

    @Test
    void takesANameThatWasTypedOverAnImportedOneAsTheUsersOwn() {
        model.edit(imported(ANA), "");
        model.name.set("Ana Lima");
        model.save();
        session.settle();
        assertThat(model.shown.get(0).shownName().label()).isEqualTo("Ana Lima");
    }

    @Test
    void offersNothingFromAFileWithABadAddress() {
        session.chooseFile("name,address\nAna,nowhere\n");
        model.chooseImport();
        session.settle();

        assertThat(session.navigator.visits()).isEmpty();
        assertThat(session.noticeTexts()).singleElement().asString().contains("nowhere");
    }

    @Test
    void exportsAllContactsWhateverIsSearchedFor() {
        add(ANA);
        add(BEN);
        model.search.set("Ben");
        Path file = session.chooseTarget("contacts.csv");
        model.exportAll();
        session.settle();

        assertThat(file).content().contains(ANA.address(), BEN.address());
    }
}
