package org.countersign.app.window.contacts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.Contact;
import org.countersign.app.window.testing.TestSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ContactsViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private static final Contact ANA = new Contact("solar", "Ana", FakeSolar.RECIPIENT, "rent", "");
    private static final Contact BEN = new Contact("solar", "Ben", FakeSolar.SENDER, "", "");

    private final ContactsViewModel model = new ContactsViewModel(
            session.chains, session.records, session.exchange, session.background, session.notices, session.texts);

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
        assertThat(model.offered).containsExactly(ANA, BEN);
        assertThat(model.shown).containsExactly(ANA);

        model.acceptImport();
        session.settle();

        assertThat(model.shown).containsExactly(ANA, BEN);
        assertThat(model.offered).isEmpty();
        assertThat(session.noticeTexts()).containsExactly("Contacts added: 1. Already there: 1.");
    }

    @Test
    void offersNothingFromAFileWithABadAddress() {
        session.chooseFile("name,address\nAna,nowhere\n");
        model.chooseImport();
        session.settle();

        assertThat(model.offered).isEmpty();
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
