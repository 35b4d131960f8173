package org.countersign.chains.stellar.codec;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Reading;
import org.countersign.chains.codec.Ed25519;
import org.jspecify.annotations.Nullable;

/**
 * What can be told offline of the signatures that are already there. A hint can collide or lie, so a signer is known
 * only by verifying.
 *
 * @param inner those of the transaction inside a fee bump
 */
public record Signatures(List<Finding> outer, List<Finding> inner) {

    /**
     * @param signer null when no known key has its hint
     * @param validOn null when it verifies on no network
     */
    public record Finding(
            Envelope.Signature signature,
            @Nullable Address signer,
            @Nullable StellarNetwork validOn) {
        static Finding judge(
                Envelope.Signature signature, List<Address> keys, Function<StellarNetwork, byte[]> digest) {
            Address hinted = null;
            for (Address key : keys) {
                if (key.kind() == Address.Kind.ACCOUNT && key.hint().equals(signature.hint())) {
                    hinted = key;
                    for (StellarNetwork network : StellarNetwork.values()) {
                        if (Ed25519.verify(
                                key.body().array(),
                                digest.apply(network),
                                signature.value().array())) {
                            return new Finding(signature, key, network);
                        }
                    }
                }
            }
            return new Finding(signature, hinted, null);
        }

        /** Why a signature whose key is known does not hold on this network. */
        public Optional<String> fault(StellarNetwork network) {
            if (signer == null || validOn == network) {
                return Optional.empty();
            }
            return Optional.of("The signature of " + signer
                    + (validOn == null
                            ? " does not match what it stands on."
                            : " is for the " + validOn.label() + ", not the " + network.label() + "."));
        }
    }

    public static Signatures of(Envelope envelope, List<Address> moreKeys) {
        Envelope.FeeBump bump = envelope.bump();
        return new Signatures(judge(envelope, moreKeys), bump == null ? List.of() : judge(bump.inner(), moreKeys));
    }

    private static List<Finding> judge(Envelope envelope, List<Address> moreKeys) {
        if (envelope.signatures().isEmpty()) {
            return List.of();
        }
        Transaction transaction = envelope.transaction();
        List<Address> keys = Stream.of(
                        envelope.accounts(),
                        transaction.accounts(),
                        transaction.conditions().signers(),
                        moreKeys)
                .flatMap(List::stream)
                .distinct()
                .toList();
        Map<StellarNetwork, byte[]> digests = new EnumMap<>(StellarNetwork.class);
        return envelope.signatures().stream()
                .map(signature ->
                        Finding.judge(signature, keys, network -> digests.computeIfAbsent(network, envelope::digest)))
                .toList();
    }

    private Stream<Finding> all() {
        return Stream.concat(outer.stream(), inner.stream());
    }

    /** The network on which a signature verifies. */
    public Optional<StellarNetwork> network() {
        return all().flatMap(finding -> Stream.ofNullable(finding.validOn())).findFirst();
    }

    public Optional<String> fault(StellarNetwork network) {
        return all().flatMap(finding -> finding.fault(network).stream()).findFirst();
    }

    /** The keys whose outer signatures verify. */
    public List<Address> signers(StellarNetwork network) {
        return outer.stream()
                .filter(finding -> finding.validOn() == network)
                .map(finding -> requireNonNull(finding.signer()))
                .toList();
    }

    public long unchecked() {
        return all().filter(finding -> finding.signer() == null).count();
    }

    public void refuseOtherNetworks(StellarNetwork network) {
        all().filter(finding -> finding.validOn() != null)
                .flatMap(finding -> finding.fault(network).stream())
                .findFirst()
                .ifPresent(why -> {
                    throw new InputException(
                                    "wrong-network",
                                    why,
                                    "Select that network if it is the one you meant. If not, ask the sender why it was signed there.")
                            .at(InputException.NETWORK);
                });
    }

    /** Refuses a key that has signed, here or on another network. */
    public void checkNewSigner(Address key, StellarNetwork network) {
        refuseOtherNetworks(network);
        if (signers(network).contains(key)) {
            throw new InputException(
                    Reading.AlreadySigned.CODE,
                    key + " has signed this already, and the network refuses a key that signs twice.",
                    "Pass it on as it is, or choose another signer's account.");
        }
    }
}
