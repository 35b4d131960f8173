package org.countersign.chains.stellar;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.chains.Quorum;
import org.countersign.chains.SigningRule;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.StrKey;
import org.countersign.chains.stellar.codec.Transaction;
import org.jspecify.annotations.Nullable;

/** Weighs an envelope's outer signatures as stellar-core does, which also tells which of them it would not use. */
final class SignatureCheck {
    /** The kinds of signer by their first letters, in the order in which core counts them. */
    private static final String KINDS = "TXGP";

    private static final int HINT = 4;
    private static final long MOST_WEIGHT = 255;

    private final Envelope envelope;
    private final byte[] digest;
    private final Map<String, OptionalInt> places = new HashMap<>();
    private final BitSet used = new BitSet();
    private final BitSet known = new BitSet();
    private final List<Quorum.Approval> approvals = new ArrayList<>();

    private SignatureCheck(Envelope envelope, StellarNetwork network) {
        this.envelope = envelope;
        digest = envelope.digest(network);
    }

    /** Empty where the rules leave out an account or a threshold. */
    static Optional<SignatureCheck> of(Envelope envelope, StellarNetwork network, List<SigningRule> rules) {
        SignatureCheck check = new SignatureCheck(envelope, network);
        for (Address account : envelope.accounts()) {
            String address = account.toString();
            Optional<SigningRule> rule = rules.stream()
                    .filter(each -> each.account().equals(address)
                            && each.thresholds().keySet().containsAll(StellarFields.LEVELS))
                    .findFirst();
            if (rule.isEmpty()) {
                return Optional.empty();
            }
            long needed = check.levels(account)
                    .mapToLong(level -> requireNonNull(rule.get().thresholds().get(level)))
                    .max()
                    .orElseThrow();
            check.weigh(address, rule.get().weights(), needed);
        }
        Map<String, Long> extra = new TreeMap<>();
        envelope.transaction().conditions().signers().forEach(key -> extra.put(key.toString(), 1L));
        if (envelope.bump() == null && !extra.isEmpty()) {
            check.weigh("", extra, extra.size());
        }
        return Optional.of(check);
    }

    Quorum quorum() {
        return new Quorum(List.copyOf(approvals), envelope.signatures().size() - known.cardinality());
    }

    List<Envelope.Signature> used() {
        return used.stream().mapToObj(envelope.signatures()::get).toList();
    }

    /** Whoever pays the fee must reach the low threshold, and each operation's account that of the operation. */
    private Stream<String> levels(Address account) {
        Transaction transaction = envelope.transaction();
        return Stream.concat(
                Stream.of("low").filter(level -> envelope.feePayer().base().equals(account)),
                transaction.operations().stream()
                        .filter(operation -> envelope.bump() == null
                                && operation
                                        .account(transaction.source())
                                        .base()
                                        .equals(account))
                        .map(operation -> level(operation.body())));
    }

    private static String level(OperationBody body) {
        if (body instanceof OperationBody.SetOptions options) {
            return Stream.<@Nullable Object>of(
                                    options.masterWeight(),
                                    options.low(),
                                    options.medium(),
                                    options.high(),
                                    options.signer())
                            .anyMatch(Objects::nonNull)
                    ? "high"
                    : "medium";
        }
        if (body instanceof OperationBody.AccountMerge) {
            return "high";
        }
        boolean low = body instanceof OperationBody.AllowTrust
                || body instanceof OperationBody.SetTrustlineFlags
                || body instanceof OperationBody.BumpSequence
                || body instanceof OperationBody.Inflation
                || body instanceof OperationBody.ExtendFootprintTtl
                || body instanceof OperationBody.RestoreFootprint
                || (body instanceof OperationBody.TakeClaimableBalance taking && !taking.clawback());
        return low ? "low" : "medium";
    }

    /** A threshold of zero still takes one signer. Core stops counting as soon as it has enough. */
    private void weigh(String account, Map<String, Long> weights, long threshold) {
        long needed = Math.max(1, threshold);
        List<Quorum.Signer> signers = weights.entrySet().stream()
                .filter(signer -> signer.getValue() > 0)
                .map(signer -> new Quorum.Signer(
                        signer.getKey(),
                        Math.min(MOST_WEIGHT, signer.getValue()),
                        place(signer.getKey()).isPresent()))
                .toList();
        List<Quorum.Signer> counted = signers.stream()
                .filter(Quorum.Signer::signed)
                .sorted(Comparator.<Quorum.Signer>comparingInt(
                                signer -> KINDS.indexOf(signer.address().charAt(0)))
                        .thenComparingInt(signer -> place(signer.address()).orElseThrow()))
                .toList();
        long weight = 0;
        for (Quorum.Signer signer : counted) {
            int place = place(signer.address()).orElseThrow();
            if (place >= 0) {
                known.set(place);
                used.set(place, used.get(place) || weight < needed);
            }
            weight += signer.weight();
        }
        approvals.add(new Quorum.Approval(account, needed, signers));
    }

    /** Where a signer's signature is in the list; -1 for a pre-authorization of this transaction, which needs none. */
    private OptionalInt place(String signer) {
        return places.computeIfAbsent(signer, key -> {
            byte[] body = StrKey.decode(key).orElse(new byte[0]);
            if (body.length < Ed25519.KEY) {
                return OptionalInt.empty();
            }
            if (key.charAt(0) == 'T') {
                return Arrays.equals(body, digest) ? OptionalInt.of(-1) : OptionalInt.empty();
            }
            return IntStream.range(0, envelope.signatures().size())
                    .filter(index -> isBy(envelope.signatures().get(index), key.charAt(0), body))
                    .findFirst();
        });
    }

    private boolean isBy(Envelope.Signature signature, char kind, byte[] body) {
        byte[] key = Arrays.copyOf(body, Ed25519.KEY);
        byte[] hint = Arrays.copyOfRange(key, Ed25519.KEY - HINT, Ed25519.KEY);
        byte[] message = digest;
        if (kind == 'P') {
            int start = Ed25519.KEY + Integer.BYTES;
            int length = body.length < start ? -1 : ByteBuffer.wrap(body).getInt(Ed25519.KEY);
            if (length < 0 || length > body.length - start) {
                return false;
            }
            message = Arrays.copyOfRange(body, start, start + length);
            for (int index = 0; index < Math.min(HINT, length); index++) {
                hint[index] ^= message[Math.max(0, length - HINT) + index];
            }
        }
        byte[] value = signature.value().array();
        return Arrays.equals(hint, signature.hint().array())
                && (kind == 'X'
                        ? Arrays.equals(Hashes.sha256(value), key)
                        : (kind == 'G' || kind == 'P') && Ed25519.verify(key, message, value));
    }
}
