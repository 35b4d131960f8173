package org.countersign.chains.polkadot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** One action on one network, as a form. */
record PolkadotForm(Action action, Profile network, MetadataLibrary library) implements Form {
    /** No transfer takes fewer than three of the Ledger's 128 drawable items, or more than six of its 255. */
    private static final int LARGEST_BATCH = 40;

    @Override
    public String id() {
        return action.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(action.fields(network));
        if (!Tokens.assets(network).isEmpty()) {
            fields.add(Field.choice(TermFields.FEE_ASSET, false, feeTickers()));
        }
        fields.addAll(TermFields.fields(true));
        return List.copyOf(fields);
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        Options.on(from.network()).agree(network.network());
        byte[] sender = Addresses.parse(network, from.address());
        List<Action.Step> steps = action.steps(values, network, sender);
        Metadata metadata = library.current(values, network);
        Terms terms = TermFields.read(values, network, metadata, feeAsset(values));
        List<Warning> notices = library.staleness(values, network, metadata);
        List<Request> requests = new ArrayList<>();
        int done = 0;
        int size = LARGEST_BATCH;
        while (done < steps.size()) {
            size = Math.min(size, steps.size() - done);
            byte[] call = call(metadata, steps.subList(done, done + size), values);
            TransactionRequest request =
                    new Draft(network, metadata, call, terms.later(requests.size()), sender).request(notices);
            if (request.isDrawable() || size == 1) {
                requests.add(request);
                done += size;
            } else {
                size--;
            }
        }
        return requests;
    }

    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return Map.of(TermFields.ERA, Integer.toString(TermFields.longestPeriod(network)), TermFields.TIP, "0");
    }

    @Override
    public Coin coin(Values values, Network on) {
        return action == Action.ASSET_TRANSFER
                ? Action.asset(values, Action.ASSET, network).coin()
                : on.coin();
    }

    /** A batch is all or nothing, so that a payment is never half made. A memo is a remark at its end. */
    private byte[] call(Metadata metadata, List<Action.Step> steps, Values values) {
        List<byte[]> calls = new ArrayList<>();
        steps.forEach(step -> calls.add(Argument.call(metadata, step.pallet(), step.name(), step.arguments())));
        if (action.fields(network).stream().anyMatch(field -> field.id().equals(Field.MEMO))
                && values.has(Field.MEMO)) {
            byte[] memo = InputException.at(Field.MEMO, () -> Text.bytes(values.exact(Field.MEMO)));
            calls.add(Argument.call(metadata, "System", "remark_with_event", Map.of("remark", Argument.bytes(memo))));
        }
        if (calls.size() == 1) {
            return calls.get(0);
        }
        Argument all = Argument.list(calls.stream().map(Argument::nested).toList());
        return Argument.call(metadata, "Utility", "batch_all", Map.of("calls", all));
    }

    private List<String> feeTickers() {
        return Stream.concat(Stream.of(network.coin().ticker()), Action.tickers(network).stream())
                .toList();
    }

    private byte[] feeAsset(Values values) {
        boolean inCoin = !values.has(TermFields.FEE_ASSET)
                || values.choice(TermFields.FEE_ASSET, feeTickers())
                        .equals(network.coin().ticker());
        return inCoin
                ? Terms.noFeeAsset()
                : Action.asset(values, TermFields.FEE_ASSET, network).asFeeAsset();
    }
}
