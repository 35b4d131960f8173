package org.countersign.app.window.open;

import java.util.List;
import java.util.Optional;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.RecipientList;
import org.countersign.app.files.UserFiles;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** Works out what kind of thing some content is, and what the window should do with it. Runs off the UI thread. */
final class Sorter {
    private static final int LONGEST_ADDRESS = 100;

    private final Workspace workspace;
    private final Records records;
    private final OnlineMode mode;
    private final Navigator navigator;

    private final Texts texts;

    Sorter(Workspace workspace, Records records, OnlineMode mode, Navigator navigator, Texts texts) {
        this.workspace = workspace;
        this.records = records;
        this.mode = mode;
        this.navigator = navigator;

        this.texts = texts;
    }

    /** The user's accounts as they are now, for a later call of {@link #other}. Call it on the UI thread. */
    List<KnownAccount> accounts() {
        return List.copyOf(records.accounts());
    }

    /** The action for transactions or a signed message. With {@code checkOnly}, nothing is offered for signing. */
    Runnable transactions(Intake intake, Values values, boolean checkOnly) {
        Optional<List<Intake.Unsigned>> toSign = checkOnly ? Optional.empty() : intake.signable(values);
        // A copy that lacks only other signatures leads to who has signed, from where another can be added.
        Cosigners cosigners = new Cosigners(workspace);
        Optional<Values> partlySigned = toSign.flatMap(queue -> cosigners.partlySigned(queue, values));
        if (toSign.isPresent() && partlySigned.isEmpty() && !cosigners.cameBackSigned(toSign.get())) {
            List<Intake.Unsigned> queue = toSign.get();
            return () ->
                    navigator.review(queue, null, queue.size() == 1 ? "" : texts.get("open.overview", queue.size()));
        }
        Values named = partlySigned.orElse(values);
        List<Intake.Checked> checked = mode.isAllowed() ? mode.connect().check(intake, named) : intake.checked(named);
        SignedBatch batch = SignedBatch.of(workspace, checked, values);
        return () -> navigator.signed(batch);
    }

    /** The action for content that is no transaction: accounts, an address, contacts or recipients. */
    Optional<Runnable> other(byte[] content, List<KnownAccount> accounts) {
        Input input = Intake.inputOf(content);
        if (ImportedRecords.isJson(input.text())) {
            return Optional.of(importRecords(QrCodes.isImage(content) ? UserFiles.text(input.text()) : content));
        }
        if (input.jsonObject().isPresent()) {
            return Optional.empty();
        }
        String address = Text.withoutSpace(input.text());
        Optional<Chain> chain = address.length() > LONGEST_ADDRESS
                ? Optional.empty()
                : new ContactCheck(workspace.chains())
                        .chainOf(address, workspace.chains().all());
        if (chain.isPresent()) {
            Optional<KnownAccount> from = accounts.stream()
                    .filter(known ->
                            ContactCheck.isValid(known.chain(), known.account().network(), address))
                    .findFirst();
            return Optional.of(() -> from.ifPresentOrElse(
                    known -> navigator.sendTo(known, address), () -> navigator.addContact(address)));
        }
        if (QrCodes.isImage(content) || Intake.holdsTransaction(workspace.chains(), input)) {
            return Optional.empty();
        }
        boolean isAddressBook = ContactsCsv.isOne(content) && !RecipientList.hasHeader(content);
        return accounts.stream()
                .filter(from -> !isAddressBook
                        && RecipientList.isFor(
                                content, from.chain(), from.account().network()))
                .findFirst()
                .map(from -> payList(from, content))
                .or(() -> ContactsCsv.isOne(content) ? Optional.of(importRecords(content)) : Optional.empty());
    }

    /** A fault of the list is told here, where its text can be mended. Another asset is for the form to settle. */
    private Runnable payList(KnownAccount from, byte[] list) {
        try {
            Form form = from.chain().forms(from.account().network()).get(0);
            RecipientList.read(list, null, from.chain(), from.account(), form, Values.NONE);
        } catch (InputException refusal) {
            if (!refusal.explanation().code().equals(PaidAsset.REFUSED)) {
                throw refusal;
            }
        }
        return () -> navigator.sendList(from, list);
    }

    private Runnable importRecords(byte[] file) {
        ImportedRecords.Kind kind =
                ImportedRecords.read(file, null, workspace.chains()).kind();
        return () -> navigator.offerImport(kind, file);
    }
}
