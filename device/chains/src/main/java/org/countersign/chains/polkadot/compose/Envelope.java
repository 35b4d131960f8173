package org.countersign.chains.polkadot.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Options;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.KnownTokens;
import org.countersign.chains.polkadot.codec.Multisig;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.input.ExtensionFields;
import org.countersign.chains.polkadot.input.UnprovenTransaction;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/**
 * All that a form puts around its call: the proxy and multisig calls through which it acts for a shared account, and the
 * extensions of whoever signs.
 *
 * @param shared null for an account that signs for itself
 */
record Envelope(
        NetworkProfile network,
        MetadataLibrary library,
        @Nullable SharedAccount shared) {
    static final Set<String> ADVANCED =
            Set.of(PolkadotFields.ERA, PolkadotFields.TIP, PolkadotFields.FEE_ASSET, PolkadotFields.ACTING_TYPE);

    /** One form's values, read once for all of its transactions. */
    final class Sealer {
        private final Values values;
        private final byte[] sender;
        private final Metadata metadata;
        private final TransactionExtensions extensions;
        private final List<Warning> notices;

        private Sealer(Values values, byte[] sender) {
            this.values = values;
            this.sender = sender;
            metadata = library.current(values, network);
            extensions = ExtensionFields.read(values, network, metadata, feeAsset(values));
            notices = library.staleness(values, network, metadata);
        }

        Metadata metadata() {
            return metadata;
        }

        MultisigSteps multisig() {
            return new MultisigSteps(
                    Multisig.of(network, requireNonNull(requireNonNull(shared).multisig())), sender, metadata);
        }

        /** The call, made as the form's account. */
        byte[] acting(byte[] call) {
            if (shared == null || Arrays.equals(sender, Addresses.parse(network, shared.address()))) {
                return call;
            }
            byte[] proxied = shared.proxy() == null ? call : proxied(shared, call);
            return shared.multisig() == null ? proxied : multisig().propose(proxied, values);
        }

        private byte[] proxied(SharedAccount real, byte[] call) {
            Optional<CallArgument> type = values.optional(PolkadotFields.ACTING_TYPE)
                    .map(any -> CallArgument.chosen(values, PolkadotFields.ACTING_TYPE));
            return CallArgument.call(
                    metadata,
                    "Proxy",
                    "proxy",
                    Map.of(
                            "real", CallArgument.account(Addresses.parse(network, real.address())),
                            "force_proxy_type", CallArgument.option(type),
                            "call", CallArgument.nested(call)));
        }

        /** @param later how far after the first nonce its own is */
        TransactionRequest request(byte[] call, int later) {
            return new UnprovenTransaction(network, metadata, call, extensions.later(later), sender).request(notices);
        }
    }

    Sealer sealer(Values values, Account from) {
        Options.on(from.network()).agree(network.network());
        return new Sealer(values, Addresses.parse(network, signer(values, from).address()));
    }

    /** A form's own fields, between those that say who signs and how. */
    List<Field> around(List<Field> own) {
        List<Field> fields = new ArrayList<>();
        if (shared != null) {
            fields.add(Field.choice(Sharing.SIGNER, usualSigner(shared).isEmpty(), shared.signers()));
        }
        fields.addAll(own);
        if (!KnownTokens.assets(network).isEmpty()) {
            fields.add(Field.choice(PolkadotFields.FEE_ASSET, false, feeTickers()));
        }
        fields.addAll(ExtensionFields.fields(true));
        return List.copyOf(fields);
    }

    /** The fields that {@link Sealer#acting} reads. */
    List<Field> actingFields() {
        List<Field> fields = new ArrayList<>();
        if (shared != null && shared.proxy() != null) {
            fields.add(Field.optional(PolkadotFields.ACTING_TYPE, Field.Type.TEXT));
        }
        if (needsApprovals()) {
            fields.addAll(MultisigSteps.weightFields(false));
        }
        return fields;
    }

    boolean needsApprovals() {
        return shared != null && shared.multisig() != null && shared.multisig().threshold() > 1;
    }

    Account signer(Values values, Account from) {
        if (shared == null) {
            return from;
        }
        SharedAccount account = shared;
        String address = values.has(Sharing.SIGNER)
                ? values.read(Sharing.SIGNER, typed -> Addresses.format(network, Addresses.parse(network, typed)))
                : usualSigner(account)
                        .orElseThrow(() -> values.refuse(
                                Sharing.SIGNER,
                                "missing-value",
                                "None of this account's signers is among your accounts.",
                                chooseFrom(account)));
        if (!account.signers().contains(address)) {
            throw values.refuse(
                    Sharing.SIGNER, "not-a-signer", address + " cannot sign for this account.", chooseFrom(account));
        }
        return account.own().stream()
                .filter(own -> own.address().equals(address))
                .findFirst()
                .orElseGet(() -> new Account(from.key(), "", address));
    }

    Map<String, String> suggestions() {
        return Map.of(
                PolkadotFields.ERA, Integer.toString(ExtensionFields.longestPeriod(network)), PolkadotFields.TIP, "0");
    }

    private static Optional<String> usualSigner(SharedAccount account) {
        List<String> signers = account.signers();
        return signers.stream().findFirst().filter(first -> signers.size() == 1 || account.isOwn(first));
    }

    private static String chooseFrom(SharedAccount account) {
        return "Choose who signs: " + String.join(" or ", account.signers()) + ".";
    }

    private List<String> feeTickers() {
        return Stream.concat(Stream.of(network.coin().ticker()), FormKind.tickers(network).stream())
                .toList();
    }

    private byte[] feeAsset(Values values) {
        boolean inCoin = !values.has(PolkadotFields.FEE_ASSET)
                || values.choice(PolkadotFields.FEE_ASSET, feeTickers())
                        .equals(network.coin().ticker());
        return inCoin
                ? TransactionExtensions.noFeeAsset()
                : FormKind.asset(values, PolkadotFields.FEE_ASSET, network).asFeeAsset();
    }
}
