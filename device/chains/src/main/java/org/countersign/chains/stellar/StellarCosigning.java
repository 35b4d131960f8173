package org.countersign.chains.stellar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Cosigning;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Quorum;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.StrKey;
import org.countersign.chains.stellar.compose.FeeBumpForm;
import org.countersign.chains.stellar.input.ReadOptions;
import org.countersign.chains.stellar.input.XdrInput;
import org.countersign.chains.text.Input;

/** Several signers of one envelope. */
public final class StellarCosigning implements Cosigning {
    static Optional<Envelope> envelope(String text) {
        try {
            return Optional.of(XdrInput.envelope(Input.of(text)));
        } catch (InputException noEnvelope) {
            return Optional.empty();
        }
    }

    /** Whether it has enough signatures that one of them could be too many. */
    public static boolean hasSeveralSignatures(String text) {
        return envelope(text)
                .filter(envelope -> envelope.signatures().size() > 1)
                .isPresent();
    }

    /** The network refuses a signature that it does not need. An envelope that has too few is left as it is. */
    public static String withoutSurplus(Network network, String text, List<SigningRule> rules) {
        return envelope(text)
                .flatMap(envelope -> SignatureCheck.of(envelope, StellarNetwork.of(network), rules)
                        .filter(check -> check.quorum().isEnough())
                        .map(check -> envelope.text(check.used())))
                .orElse(text);
    }

    /** The transaction that a fee bump of this one would hold. */
    public static String inner(String text) {
        Envelope inner = FeeBumpForm.inner(XdrInput.envelope(Input.of(text)));
        return inner.text(inner.signatures());
    }

    @Override
    public Optional<String> id(Network network, String text) {
        return envelope(text).map(envelope -> envelope.id(StellarNetwork.of(network)));
    }

    @Override
    public Optional<Quorum> quorum(Network network, String text, List<SigningRule> rules) {
        return envelope(text)
                .flatMap(envelope -> SignatureCheck.of(envelope, StellarNetwork.of(network), rules))
                .map(SignatureCheck::quorum);
    }

    @Override
    public Values naming(List<SigningRule> rules, Values values) {
        return values.with(
                StellarFields.CO_SIGNERS,
                Stream.concat(
                                values.optional(StellarFields.CO_SIGNERS).stream(),
                                keys(rules).map(Address::toString))
                        .collect(Collectors.joining(",")));
    }

    @Override
    public Signed combine(Network network, Signed first, List<Signed> others, List<SigningRule> rules) {
        Envelope envelope = envelope(first.text()).orElse(null);
        if (envelope == null) {
            return first;
        }
        StellarNetwork stellar = StellarNetwork.of(network);
        List<Address> keys = Stream.concat(
                        keys(rules),
                        Stream.concat(Stream.of(first), others.stream())
                                .flatMap(copy -> Stream.ofNullable(copy.context()))
                                .flatMap(context ->
                                        ReadOptions.coSigners(
                                                new Options(network, Values.NONE.with(Signed.CONTEXT, context)))
                                                .stream()))
                .distinct()
                .toList();
        List<Envelope.Signature> all = new ArrayList<>(envelope.signatures());
        Set<Address> signers = new LinkedHashSet<>(Signatures.of(envelope, keys).signers(stellar));
        List<Signatures.Finding> found = others.stream()
                .flatMap(copy -> envelope(copy.text()).stream())
                .filter(copy -> copy.id(stellar).equals(envelope.id(stellar)))
                .flatMap(copy -> Signatures.of(copy, keys).outer().stream())
                .filter(finding -> finding.validOn() == stellar)
                .toList();
        for (Signatures.Finding finding : found) {
            if (all.size() < Envelope.MOST_SIGNATURES && signers.add(requireNonNull(finding.signer()))) {
                all.add(finding.signature());
            }
        }
        if (all.size() == envelope.signatures().size()) {
            return first;
        }
        signers.removeAll(envelope.accounts());
        String context = signers.stream().map(Address::toString).collect(Collectors.joining(","));
        return new Signed(
                envelope.text(all),
                first.signature(),
                first.id(),
                first.extension(),
                context.isEmpty() ? null : context);
    }

    private static Stream<Address> keys(List<SigningRule> rules) {
        return rules.stream()
                .flatMap(rule -> rule.weights().keySet().stream())
                .filter(key -> key.startsWith("G"))
                .flatMap(key -> StrKey.decode(key).stream())
                .filter(body -> body.length == Ed25519.KEY)
                .map(Address::ofKey)
                .distinct();
    }
}
