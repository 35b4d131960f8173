package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.metadata.BlockEvents;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.CallOutcome;
import org.countersign.chains.polkadot.metadata.Extrinsic;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.RuntimeApi;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.text.Text;

/** Questions for one runtime. Each is empty where the runtime has no such method, or one of a shape that we do not know. */
public record RuntimeGuide(NetworkProfile network, Metadata metadata) {
    /** In which a dry run reports the messages that it would send. We do not read those. */
    private static final int XCM_VERSION = 4;

    /** Parents 1, Here: the relay chain's coin, as an Asset Hub names it. */
    private static final byte[] RELAY_COIN = {1, 0};

    private static final byte[] TRUE = {1};
    private static final byte[] EXTERNAL_SOURCE = {2};
    private static final int U128 = 16;

    public static SigningPayload payload(Request request) {
        return ((TransactionRequest) request).withProof().payload();
    }

    /** The calls of a batch, or none for any other call. */
    public static List<Call> batched(Call call) {
        return call.argument("calls").stream()
                .flatMap(calls -> calls.children().stream())
                .flatMap(each -> Call.of(each).stream())
                .toList();
    }

    /** The first account that a call names. */
    public Optional<String> accountIn(Call call) {
        return call.arguments()
                .all()
                .flatMap(value -> value.account().stream())
                .findFirst()
                .map(account -> Addresses.format(network, account));
    }

    /** What the call would do if the sender made it now. No fee is taken in a dry run. */
    public Optional<Query<CallOutcome>> dryRun(byte[] sender, Call call) {
        return query(
                "DryRunApi_dry_run_call",
                api -> {
                    byte[] origin = new ScaleWriter()
                            .bytes(api.variantsOfFirst("system", "Signed"))
                            .bytes(sender)
                            .toBytes();
                    List<byte[]> arguments = new ArrayList<>(List.of(origin, call.bytes()));
                    // The API's second version added this parameter.
                    if (api.parameterCount() > arguments.size()) {
                        arguments.add(new ScaleWriter().u32(XCM_VERSION).toBytes());
                    }
                    return arguments;
                },
                this::dryRunOutcome);
    }

    private CallOutcome dryRunOutcome(Value reply) {
        Value effects = inside(reply, "Ok");
        Value result = part(effects, "execution_result");
        return result.variant().equals("Ok")
                ? CallOutcome.of(metadata, part(effects, "emitted_events").children())
                : CallOutcome.failed(metadata, part(inside(result, "Err"), "error"));
    }

    /** What a fee costs in the token that this payload pays with. The answer is empty when no pool can sell that much. */
    public Optional<Query<Optional<BigInteger>>> feePrice(SigningPayload payload, BigInteger fee) {
        byte[] some = payload.extensions().feeAsset();
        return query(
                "AssetConversionApi_quote_price_tokens_for_exact_tokens",
                api -> List.of(
                        Arrays.copyOfRange(some, 1, some.length),
                        RELAY_COIN,
                        new ScaleWriter().unsigned(fee, U128).toBytes(),
                        TRUE),
                reply -> reply.variant().equals("None")
                        ? Optional.empty()
                        : Optional.of(inside(reply, "Some").whole().orElseThrow(RuntimeGuide::unexpected)));
    }

    /**
     * Whether the runtime was built with the hash of its metadata, without which it refuses all that a Ledger signs. It
     * looks for that hash before it checks the signature, so a blank one will do.
     */
    public Optional<Query<Boolean>> knowsItsDigest(String blankExtrinsic, String blockHash) {
        return query(
                "TaggedTransactionQueue_validate_transaction",
                api -> List.of(EXTERNAL_SOURCE, Text.hex(blankExtrinsic).orElseThrow(), Hex.hash(blockHash)),
                reply -> reply.all().noneMatch(value -> value.variant().equals("CannotLookup")));
    }

    /** Empty when the block's events do not tell. */
    public Optional<CallOutcome> outcome(byte[] events, int extrinsicIndex) {
        return BlockEvents.outcome(metadata, events, extrinsicIndex);
    }

    /** Whether an extrinsic has the same sender, nonce and call, whatever its tip, era and signature. */
    public boolean doesTheSame(String extrinsic, Tracked tracked) {
        try {
            return Text.hex(extrinsic)
                    .filter(Extrinsic::isOne)
                    .map(bytes -> Extrinsic.read(bytes, network.signatureFormat()))
                    .filter(other -> Arrays.equals(other.signer(), tracked.sender()))
                    .map(other -> other.split(metadata))
                    .filter(body -> body.nonce().equals(BigInteger.valueOf(tracked.nonce()))
                            && Arrays.equals(body.call(), tracked.call()))
                    .isPresent();
        } catch (InputException ofAnotherKind) {
            return false;
        }
    }

    <T> Optional<Query<T>> query(
            String method, Function<RuntimeApi, List<byte[]>> arguments, Function<Value, T> reader) {
        try {
            return metadata.api(method)
                    .map(api -> new Query<>(
                            method,
                            Hex.of(api.arguments(arguments.apply(api))),
                            reply -> reader.apply(api.result(reply))));
        } catch (InputException unknownShape) {
            return Optional.empty();
        }
    }

    private static Value inside(Value value, String variant) {
        if (!value.variant().equals(variant) || value.parts().size() != 1) {
            throw unexpected();
        }
        return value.children().get(0);
    }

    private static Value part(Value value, String name) {
        return value.part(name).orElseThrow(RuntimeGuide::unexpected);
    }

    private static InputException unexpected() {
        return InputException.malformed("The runtime's answer is not of the expected kind.");
    }
}
