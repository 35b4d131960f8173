package org.countersign.chains;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.form.FilledForm;
import org.countersign.chains.form.Form;

/** For a chain on which one account acts for another, each signer with a transaction of their own. */
public interface Sharing {
    /** The field of a shared account's forms that names who signs. */
    String SIGNER = "signer";

    /** The code of the warning on a transaction that proposes a call, and cannot run it. */
    String PROPOSAL = "multisig-proposal";

    /** The code of the warning on a transaction that approves a call which was proposed earlier. */
    String APPROVAL = "multisig-approval";

    /** A multisig's call as {@code sender} proposed or approved it, with the form in which another signer approves it. */
    record Proposal(AccountControl.Multisig multisig, String sender, FilledForm approval) {}

    /** Refuses a chain that has none. */
    static Sharing of(Chain chain) {
        return chain.sharing()
                .orElseThrow(() -> new InputException(
                        "unsupported",
                        chain.name() + " has no accounts that are made from signers, and no proxies.",
                        "Add the account by its address."));
    }

    /** The order of the signers does not matter. Refuses what is no multisig. */
    String address(Network network, AccountControl.Multisig multisig);

    /** The same description in its one spelling. Refuses one that cannot be of this address. */
    AccountControl checked(Network network, String address, AccountControl control);

    /** In place of {@link Chain#forms}: the same forms acting as this account, and any that only it has. */
    List<Form> forms(Network network, SharedAccount account);

    /** Empty unless the request carries a multisig's whole call, and names its sender. */
    Optional<Proposal> proposal(Request request);

    /** The same for a verified transaction. */
    Optional<Proposal> proposal(Network network, Signed signed);
}
