package org.countersign.app.window.accounts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.store.Contact;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;

/** Adding a multisig from its signers, or an account that one of the user's own is a proxy of. */
final class AddSharedViewModel {
    private static final String SIGNERS = "signers";
    private static final String THRESHOLD = "threshold";
    private static final String ACCOUNT = "account";
    private static final String PROXY = "proxy";

    private static final List<Field> OF_MULTISIG = List.of(
            Field.rows(SIGNERS, Field.required(Sharing.SIGNER, Field.Type.ADDRESS)),
            Field.required(THRESHOLD, Field.Type.NUMBER));
    private static final List<Field> OF_PROXIED =
            List.of(Field.required(ACCOUNT, Field.Type.ADDRESS), Field.required(PROXY, Field.Type.ADDRESS));

    enum Kind {
        MULTISIG,
        PROXIED
    }

    final FormViewModel fields;

    /** A multisig's address, as soon as the fields give one. */
    final StringProperty address = new SimpleStringProperty("");

    final StringProperty caution = new SimpleStringProperty("");
    final StringProperty error = new SimpleStringProperty("");

    private final Kind kind;
    private final Chain chain;
    private final Network network;
    private final Records records;
    private final AccountSaver saver;
    private final Texts texts;

    AddSharedViewModel(Kind kind, Chain chain, Network network, Records records, AccountSaver saver, Texts texts) {
        this.kind = kind;
        this.chain = chain;
        this.network = network;
        this.records = records;
        this.saver = saver;
        this.texts = texts;
        fields = new FormViewModel(
                kind == Kind.MULTISIG ? OF_MULTISIG : OF_PROXIED,
                ChainWords.of(chain).under("shared"),
                texts);
        fields.useAddressBook(this::addressBook);
        fields.setRows(SIGNERS, List.of(Map.of(), Map.of(), Map.of()));
        fields.edits().subscribe(this::preview);
    }

    private List<Contact> addressBook() {
        Stream<Contact> accounts = records.accounts().stream()
                .map(KnownAccount::saved)
                .map(saved -> new Contact(
                        saved.chain(), saved.name(), saved.address(), "", "", saved.origin(), saved.nameImported()));
        return Stream.concat(accounts, records.contacts().stream())
                .filter(each -> each.chain().equals(chain.id()))
                .toList();
    }

    private void preview() {
        error.set("");
        try {
            SavedAccount account = described();
            SharedAccount shared = new SharedAccounts(
                            chain,
                            network,
                            records.accounts().stream().map(KnownAccount::saved).toList())
                    .of(account.address(), requireNonNull(account.control()));
            address.set(kind == Kind.MULTISIG ? account.address() : "");
            caution.set(caution(shared));
        } catch (InputException incomplete) {
            address.set("");
            caution.set("");
        }
    }

    private String caution(SharedAccount shared) {
        AccountControl.Multisig multisig = shared.multisig();
        if (kind == Kind.MULTISIG && multisig != null && multisig.threshold() == 1) {
            return texts.get("shared.anyOne");
        }
        return shared.signers().stream().anyMatch(shared::isOwn) ? "" : texts.get("shared.noneOwn");
    }

    void add() {
        fields.clearErrors();
        try {
            saver.share(chain, described());
        } catch (InputException refusal) {
            error.set(fields.place(refusal));
        }
    }

    private SavedAccount described() {
        Values values = Values.of(fields.typed());
        if (kind == Kind.PROXIED) {
            return SharedAccounts.controlled(
                    chain, network, address(values, ACCOUNT), new AccountControl.Proxy(address(values, PROXY)), "");
        }
        List<String> signers = values.rows(SIGNERS).stream()
                .map(row -> address(row, Sharing.SIGNER))
                .toList();
        return SharedAccounts.multisig(
                chain,
                network,
                new AccountControl.Multisig((int) values.number(THRESHOLD, 0, Integer.MAX_VALUE), signers),
                "");
    }

    private String address(Values values, String field) {
        return values.read(field, typed -> chain.keys().canonical(network, typed));
    }
}
