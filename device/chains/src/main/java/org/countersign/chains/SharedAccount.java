package org.countersign.chains;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An account that others act for: a proxy, a multisig's signers, or a proxy that is itself a multisig.
 *
 * @param multisig describes the proxy if there is one, and else the account
 * @param own the user's accounts on this network whose keys are known
 */
public record SharedAccount(
        String address, @Nullable String proxy, AccountControl.@Nullable Multisig multisig, List<Account> own) {
    /** Every address that can sign for it, the user's own first. */
    public List<String> signers() {
        Stream<String> others = multisig != null ? multisig.signers().stream() : Stream.ofNullable(proxy);
        return Stream.concat(Stream.of(address).filter(this::isOwn), others)
                .distinct()
                .sorted(Comparator.comparing(signer -> !isOwn(signer)))
                .toList();
    }

    public boolean isOwn(String signer) {
        return own.stream().anyMatch(account -> account.address().equals(signer));
    }

    /** The address whose calls wait for approvals. */
    public String multisigAddress() {
        return proxy != null ? proxy : address;
    }
}
