package org.countersign.chains.polkadot.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.KnownTokens;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MultisigCall;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** One action on one network, as a form. */
record PolkadotForm(FormKind kind, Envelope envelope) implements Form {
    @Override
    public String id() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public List<Field> fields() {
        return envelope.around(Stream.concat(kind.fields(network()).stream(), envelope.actingFields().stream())
                .toList());
    }

    @Override
    public Set<String> advanced() {
        return Stream.concat(
                        Envelope.ADVANCED.stream(),
                        Stream.of(PolkadotFields.ALLOW_DEATH, PolkadotFields.SLASHING_SPANS, PolkadotFields.DELAY))
                .collect(Collectors.toSet());
    }

    @Override
    public Account signer(Values values, Account from) {
        return envelope.signer(values, from);
    }

    @Override
    public Optional<Coin> unit(String field, Values values, Network on) {
        return field.equals(Field.AMOUNT) ? Optional.of(coin(values, on)) : Optional.empty();
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        Options.on(from.network()).agree(network().network());
        List<FormKind.Group> groups = kind.groups(values, network(), Addresses.parse(network(), from.address()));
        Envelope.Sealer sealer = envelope.sealer(values, from);
        List<Request> requests = new ArrayList<>();
        for (FormKind.Group group : groups) {
            int before = requests.size();
            requests.addAll(BatchSplitter.inDrawableParts(
                    group.steps(),
                    (part, number) -> sealer.request(
                            sealer.acting(call(sealer.metadata(), part, group.memo())), before + number)));
        }
        refuseRepeatedProposals(requests);
        return requests;
    }

    /** A multisig knows a call by its hash, so the second of two equal proposals would fail. */
    private void refuseRepeatedProposals(List<Request> requests) {
        List<String> hashes = requests.stream()
                .flatMap(request ->
                        MultisigCall.carriedBy(((TransactionRequest) request)
                                        .withProof()
                                        .payload()
                                        .call())
                                .stream())
                .map(Call::hash)
                .toList();
        if (Set.copyOf(hashes).size() < hashes.size()) {
            throw new InputException(
                    "repeated-proposal",
                    "This list takes several proposals, and two of them would be the same, which a multisig cannot hold.",
                    "Add up the payments that repeat.");
        }
    }

    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return envelope.suggestions();
    }

    @Override
    public Coin coin(Values values, Network on) {
        return kind == FormKind.ASSET_TRANSFER
                ? FormKind.asset(values, PolkadotFields.ASSET, network()).coin()
                : on.coin();
    }

    @Override
    public PaidAsset asset(Values values, Values row, Network on) {
        return PaidAsset.of(kind.tokenOf(row, values, network())
                .map(KnownTokens.Asset::coin)
                .orElse(on.coin()));
    }

    /** A batch is all or nothing, so that a payment is never half made. A memo is a remark at its end. */
    private byte[] call(Metadata metadata, List<FormKind.Step> steps, Values values) {
        List<byte[]> calls = new ArrayList<>();
        steps.forEach(step -> calls.add(CallArgument.call(metadata, step.pallet(), step.name(), step.arguments())));
        if (values.has(Field.MEMO)) {
            byte[] memo = InputException.at(values.key(Field.MEMO), () -> Text.bytes(values.exact(Field.MEMO)));
            calls.add(CallArgument.call(
                    metadata, "System", "remark_with_event", Map.of("remark", CallArgument.bytes(memo))));
        }
        if (calls.size() == 1) {
            return calls.get(0);
        }
        CallArgument all =
                CallArgument.list(calls.stream().map(CallArgument::nested).toList());
        return CallArgument.call(metadata, "Utility", "batch_all", Map.of("calls", all));
    }

    private NetworkProfile network() {
        return envelope.network();
    }
}
