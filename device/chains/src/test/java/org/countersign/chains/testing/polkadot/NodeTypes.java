package org.countersign.chains.testing.polkadot;

import static org.countersign.chains.testing.polkadot.TypeWriter.compact;
import static org.countersign.chains.testing.polkadot.TypeWriter.field;
import static org.countersign.chains.testing.polkadot.TypeWriter.list;
import static org.countersign.chains.testing.polkadot.TypeWriter.text;
import static org.countersign.chains.testing.polkadot.TypeWriter.variant;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The small runtime's events, errors and APIs: a few of Asset Hub's, with its names and indices but fewer fields. */
final class NodeTypes {
    private final TypeWriter out;
    private final int unit;
    private final int u8;
    private final int u32;
    private final int error;
    private final int event;

    NodeTypes(TypeWriter out) {
        this.out = out;
        unit = out.type("", "04" + list());
        u8 = out.type("", "0503");
        u32 = out.type("", "0505");
        int module = out.struct("ModuleError", field("index", u8, ""), field("error", out.array(4, u8), ""));
        int token = out.choice(
                "TokenError",
                variant(0, "FundsUnavailable"),
                variant(2, "BelowMinimum"),
                variant(5, "Frozen"),
                variant(9, "Blocked"));
        error = out.choice(
                "DispatchError", variant(2, "BadOrigin"), wrapping(3, "Module", module), wrapping(7, "Token", token));
        String result = field("result", result(unit, error), "");
        event = out.choice(
                "small_runtime::RuntimeEvent",
                pallet(
                        0,
                        "System",
                        variant(0, "ExtrinsicSuccess"),
                        variant(1, "ExtrinsicFailed", field("dispatch_error", error, ""))),
                pallet(
                        40,
                        "Utility",
                        variant(0, "BatchInterrupted", field("index", u32, ""), field("error", error, "")),
                        variant(1, "BatchCompleted"),
                        variant(2, "BatchCompletedWithErrors"),
                        variant(3, "ItemCompleted"),
                        variant(4, "ItemFailed", field("error", error, ""))),
                pallet(
                        41,
                        "Multisig",
                        variant(0, "NewMultisig"),
                        variant(1, "MultisigApproval"),
                        variant(2, "MultisigExecuted", result)),
                pallet(42, "Proxy", variant(0, "ProxyExecuted", result)));
    }

    int events() {
        int phase = out.choice("system::Phase", wrapping(0, "ApplyExtrinsic", u32), variant(1, "Finalization"));
        return out.sequence(out.struct("system::EventRecord", field("phase", phase, ""), field("event", event, "")));
    }

    int stakingErrors() {
        return out.choice("pallet::Error", variant(0, "NotController"), variant(2, "AlreadyBonded"));
    }

    /** What follows the description of extrinsics in V15. */
    String apis(int call, int account, int location, List<String> more) {
        int origin = out.choice(
                "small_runtime::OriginCaller",
                wrapping(0, "system", out.choice("RawOrigin", variant(0, "Root"), wrapping(1, "Signed", account))));
        int effects = out.struct(
                "CallDryRunEffects",
                field("execution_result", result(unit, out.struct("WithPostInfo", field("error", error, ""))), ""),
                field("emitted_events", out.sequence(event), ""));
        int u128 = out.type("", "0507");
        int invalid = out.choice(
                "TransactionValidityError",
                wrapping(0, "Invalid", out.choice("InvalidTransaction", variant(4, "BadProof"))),
                wrapping(1, "Unknown", out.choice("UnknownTransaction", variant(0, "CannotLookup"))));
        Stream<String> usual = Stream.of(
                api(
                        "DryRunApi",
                        "dry_run_call",
                        result(effects, out.choice("Error", variant(0, "Unimplemented"))),
                        origin,
                        call,
                        u32),
                api(
                        "AssetConversionApi",
                        "quote_price_tokens_for_exact_tokens",
                        out.option(u128),
                        location,
                        location,
                        u128,
                        out.type("", "0500")),
                api(
                        "TaggedTransactionQueue",
                        "validate_transaction",
                        result(unit, invalid),
                        out.choice("TransactionSource", variant(2, "External")),
                        out.sequence(u8),
                        out.array(32, u8)));
        return compact(unit) + list(Stream.concat(usual, more.stream()).toArray(String[]::new));
    }

    static String api(String name, String method, int result, int... parameters) {
        String[] inputs = IntStream.of(parameters)
                .mapToObj(type -> text("input") + compact(type))
                .toArray(String[]::new);
        return text(name) + list(text(method) + list(inputs) + compact(result) + list()) + list();
    }

    private int result(int ok, int failure) {
        return out.choice("Result", wrapping(0, "Ok", ok), wrapping(1, "Err", failure));
    }

    private String pallet(int index, String name, String... events) {
        return wrapping(index, name, out.choice("pallet::Event", events));
    }

    private static String wrapping(int index, String name, int type) {
        return variant(index, name, field("", type, ""));
    }
}
