package org.countersign.app.window.session;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.files.ImportedRecords;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.form.Tool;
import org.jspecify.annotations.Nullable;

/** Where a page can send the user. */
public interface Navigator {
    /** The entries of the sidebar. */
    enum Section {
        ACCOUNTS,
        SEND,
        OPEN,
        MESSAGES,
        CONTACTS,
        HISTORY,
        SETTINGS
    }

    void show(Section section);

    /** To the page that this computer's role leads with. */
    void home();

    /** Asks how this computer is used. */
    void chooseRole();

    /** To the page that the present one was opened from, as it was left. */
    void back();

    /** When guided, the chain's first account is added as soon as the Ledger is ready. */
    void addAccount(@Nullable Chain chain, boolean guided);

    /** A multisig, or else an account that one of the user's own is a proxy of. */
    void addShared(Chain chain, Network network, boolean multisig);

    void receive(KnownAccount account);

    void send(KnownAccount from);

    /** Fills the send form from a list of recipients. */
    void sendList(KnownAccount from, byte[] list);

    /** Opens one of the account's forms with these fields filled in. */
    void compose(KnownAccount from, String form, Map<String, String> values);

    void sendTo(KnownAccount from, String address);

    void addContact(String address);

    /** Whatever was opened, dropped or pasted. The ids preselect the chain and network. */
    void open(Supplier<byte[]> content, @Nullable String chainId, @Nullable String networkId);

    /** {@code overview} says what the requests come to together; it is empty for a single one. */
    void review(List<Intake.Unsigned> queue, @Nullable Account signer, String overview);

    /** Goes on signing a batch where it was left. */
    void resume(Batch batch);

    void reviewMessage(Intake.Unsigned message, Account signer);

    /** Shows a file's accounts or contacts, to be added if the user agrees. */
    void offerImport(ImportedRecords.Kind kind, byte[] file);

    /** The first-run guide. */
    void guide();

    void signed(SignedBatch batch);

    void tool(Chain chain, Tool tool);

    /** Starts the window afresh, on the demo device or on USB. */
    void restart(DeviceChoice device);
}
