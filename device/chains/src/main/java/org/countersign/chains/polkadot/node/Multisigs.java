package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Timepoint;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.codec.Weight;
import org.countersign.chains.polkadot.effects.CallEffects;
import org.countersign.chains.polkadot.effects.Units;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MultisigCall;
import org.countersign.chains.polkadot.metadata.PalletConstants;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.SizeLimits;
import org.countersign.chains.review.Effect;
import org.countersign.chains.text.Text;

/** What pallet-multisig holds and charges. */
public record Multisigs(Storage storage) {
    private static final String PENDING = "Multisig.Multisigs";

    /** A call that waits for approvals. The chain knows it only by its hash. */
    public record Pending(
            String hash, long height, long index, String depositor, BigInteger deposit, List<String> approvals) {
        public String timepoint() {
            return new Timepoint(height, index).text();
        }
    }

    /**
     * The call behind a hash.
     *
     * @param effects a sentence for each
     */
    public record Proposed(String data, List<String> effects) {}

    /** Oldest first. */
    public List<Pending> pending(String multisig) {
        return storage.entries(PENDING, storage.key(multisig)).stream()
                .map(entry -> pending(Hex.of(entry.key().octets()), entry.value()))
                .sorted(Comparator.comparingLong(Pending::height).thenComparingLong(Pending::index))
                .toList();
    }

    private Pending pending(String hash, Value value) {
        Timepoint when = Timepoint.of(value.field("when"));
        return new Pending(
                hash,
                when.height(),
                when.index(),
                storage.address(value.field("depositor")),
                value.number("deposit"),
                value.field("approvals").elements().stream()
                        .map(storage::address)
                        .toList());
    }

    /** What a proposal holds of its proposer's funds. */
    public BigInteger deposit(int threshold) {
        return storage.constant(PalletConstants.MULTISIG_DEPOSIT)
                .add(storage.constant(PalletConstants.MULTISIG_DEPOSIT_EACH).multiply(BigInteger.valueOf(threshold)));
    }

    /** The form's weight fields, with a weight that covers each of these calls. Empty when the runtime does not tell. */
    public Map<String, String> weightOf(List<String> calls) {
        Weight most = Weight.ZERO;
        for (String data : calls) {
            byte[] call = Text.hex(data).orElseThrow();
            Optional<Weight> weight = storage.ask(
                    "TransactionPaymentCallApi_query_call_info",
                    api -> List.of(call, api.number(1, BigInteger.valueOf(call.length))),
                    info -> Weight.of(info.field("weight")));
            if (weight.isEmpty()) {
                return Map.of();
            }
            most = most.max(weight.get());
        }
        return Map.of(
                PolkadotFields.MAX_REF_TIME, most.refTime().toString(),
                PolkadotFields.MAX_PROOF_SIZE, most.proofSize().toString());
    }

    /** Looks in the extrinsic that proposed it. Empty when that held only the hash, or the node no longer has it. */
    public Optional<Proposed> proposed(String multisig, Pending pending) {
        return storage.node().extrinsics(pending.height()).stream()
                .skip(pending.index())
                .findFirst()
                .flatMap(Text::hex)
                .flatMap(extrinsic -> callIn(extrinsic, pending.hash()))
                .map(call -> new Proposed(
                        Hex.of(call.bytes()),
                        CallEffects.of(call, storage.account(multisig), new Units(storage.network())).stream()
                                .map(Effect::text)
                                .toList()));
    }

    /**
     * Other wallets sign in ways that we do not read, and may nest the proposal. So an {@code as_multi} is tried wherever
     * its two indices occur, and the hash alone decides.
     */
    private Optional<Call> callIn(byte[] extrinsic, String hash) {
        if (extrinsic.length > SizeLimits.BYTES) {
            return Optional.empty();
        }
        Metadata types = storage.metadata();
        for (int start = 0; start + 1 < extrinsic.length; start++) {
            if (namesAsMulti(extrinsic[start], extrinsic[start + 1])) {
                Optional<Call> found = callAt(Arrays.copyOfRange(extrinsic, start, extrinsic.length), types)
                        .flatMap(MultisigCall::carriedBy)
                        .filter(call -> call.hash().equals(hash));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private boolean namesAsMulti(byte pallet, byte call) {
        Metadata types = storage.metadata();
        return types.leaves(types.layout().call()).stream()
                .filter(leaf -> leaf.name().equals("Multisig")
                        && leaf.number() == Byte.toUnsignedInt(pallet)
                        && leaf.members().size() == 1)
                .flatMap(leaf -> types.leaves(leaf.element()).stream())
                .anyMatch(leaf -> leaf.name().equals("as_multi") && leaf.number() == Byte.toUnsignedInt(call));
    }

    private static Optional<Call> callAt(byte[] bytes, Metadata types) {
        try {
            return Optional.of(Call.decode(Arrays.copyOf(bytes, SigningPayload.endOfCall(bytes, types)), types));
        } catch (InputException coincidence) {
            return Optional.empty();
        }
    }
}
