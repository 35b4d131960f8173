package org.countersign.chains.polkadot.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.countersign.chains.polkadot.input.ExtensionFields;
import org.countersign.chains.polkadot.input.UnprovenTransaction;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** One action on one network, as a form. */
public record PolkadotForm(FormKind kind, NetworkProfile network, MetadataLibrary library) implements Form {
    @Override
    public String id() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(kind.fields(network));
        if (!KnownTokens.assets(network).isEmpty()) {
            fields.add(Field.choice(PolkadotFields.FEE_ASSET, false, feeTickers()));
        }
        fields.addAll(ExtensionFields.fields(true));
        return List.copyOf(fields);
    }

    @Override
    public Set<String> advanced() {
        return Set.of(
                PolkadotFields.ERA,
                PolkadotFields.TIP,
                PolkadotFields.FEE_ASSET,
                PolkadotFields.ALLOW_DEATH,
                PolkadotFields.SLASHING_SPANS);
    }

    @Override
    public Optional<Coin> unit(String field, Values values, Network on) {
        return field.equals(Field.AMOUNT) ? Optional.of(coin(values, on)) : Optional.empty();
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        Options.on(from.network()).agree(network.network());
        byte[] sender = Addresses.parse(network, from.address());
        List<FormKind.Group> groups = kind.groups(values, network, sender);
        Metadata metadata = library.current(values, network);
        TransactionExtensions extensions = ExtensionFields.read(values, network, metadata, feeAsset(values));
        List<Warning> notices = library.staleness(values, network, metadata);
        List<Request> requests = new ArrayList<>();
        for (FormKind.Group group : groups) {
            int before = requests.size();
            requests.addAll(BatchSplitter.inDrawableParts(
                    group.steps(),
                    (part, number) -> new UnprovenTransaction(
                                    network,
                                    metadata,
                                    call(metadata, part, group.memo()),
                                    extensions.later(before + number),
                                    sender)
                            .request(notices)));
        }
        return requests;
    }

    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return Map.of(
                PolkadotFields.ERA, Integer.toString(ExtensionFields.longestPeriod(network)), PolkadotFields.TIP, "0");
    }

    @Override
    public Coin coin(Values values, Network on) {
        return kind == FormKind.ASSET_TRANSFER
                ? FormKind.asset(values, PolkadotFields.ASSET, network).coin()
                : on.coin();
    }

    @Override
    public PaidAsset asset(Values values, Values row, Network on) {
        return PaidAsset.of(
                kind.tokenOf(row, values, network).map(KnownTokens.Asset::coin).orElse(on.coin()));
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
