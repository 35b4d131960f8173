package org.countersign.chains.stellar.screens;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.HostFunction;
import org.countersign.chains.stellar.codec.Invocation;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.codec.TokenCall;
import org.jspecify.annotations.Nullable;

/** The rows of app 5.6.0 for contract calls. */
record Version5Contracts(ScreenRows screens) {
    private static final int MOST_ARGUMENTS = 10;
    private static final int MOST_NESTED = 16;
    private static final int LONGEST_VALUE = 104;

    /** It knows these of the tokens that version 6 knows, but only the older of the two that are called EURC. */
    private static final Set<String> TOKENS = Set.of(
            "XLM USDC EURC BTC BTCLN AQUA XTAR NUNA BRL ETH yUSDC SSLX ARS TFT ARST XRP yETH RIO yXLM SCOP LSP CLPX AFR yBTC FRED SHX"
                    .split(" ", -1));

    private static final String NEWER_EURC = "CDTKPWPLOURQA2SGTKTUQOWRCBZEORB4BWBOMJ3D3ZTQQSGE5F6JBQLV";
    private static final Map<String, String> DROPPED_TOKENS = Map.of(
            "CD2GNQFE3GRUY5LRE5WT26OQIUBUQ5YKRVDRQ3FWCW7A7NZAPPFIHFAY", "TZS",
            "CDCSVQEMYBNK7URICI77CENLP23OIM4AAXUIJ32Z6V3ZT3QXCP2HJXD7", "NGNT");

    /** @param trees the calls below the first, which the app lists one after another */
    void show(HostFunction function, @Nullable String source, List<Invocation> trees) {
        List<HostFunction> nested = new ArrayList<>();
        flatten(trees, nested);
        refuseIf(nested.size() > MOST_NESTED);
        showFunction(function);
        screens.addIfPresent("Op Source", source);
        for (int index = 0; index < nested.size(); index++) {
            if (function instanceof HostFunction.Call) {
                screens.add("Nested Authorization", (index + 1) + " of " + nested.size());
                showFunction(nested.get(index));
            } else {
                screens.hides("the authorization of "
                        + (nested.get(index) instanceof HostFunction.Call call ? name(call) : "a contract's creation"));
            }
        }
    }

    private static void flatten(List<Invocation> trees, List<HostFunction> into) {
        for (Invocation tree : trees) {
            into.add(tree.function());
            flatten(tree.nested(), into);
        }
    }

    private void showFunction(HostFunction function) {
        if (function instanceof HostFunction.Call call) {
            showCall(call);
        } else if (function instanceof HostFunction.Create create) {
            refuseIf(create.constructs());
            screens.add("Soroban", "Create Smart Contract");
        } else {
            screens.add("Soroban", "Upload Smart Contract Wasm");
        }
    }

    private void showCall(HostFunction.Call call) {
        List<ScValue> arguments = call.arguments();
        refuseIf(arguments.size() > MOST_ARGUMENTS);
        arguments.forEach(Version5Contracts::checkReadable);
        String function = Version5.raw(call.function());
        screens.add("Soroban", "Invoke Smart Contract")
                .add("Contract ID", call.contract())
                .add("Function", function);
        Optional<String> token = token(call.contract());
        if (token.isPresent() && (function.equals("transfer") || function.equals("approve"))) {
            showToken(TokenCall.of(call).orElseThrow(Version5Contracts::refusal), token.get());
            return;
        }
        for (int index = 0; index < arguments.size(); index++) {
            ScValue argument = arguments.get(index);
            Optional<String> whole = inFull(argument);
            screens.add("Arg " + (index + 1) + " of " + arguments.size(), whole.orElseGet(() -> standIn(argument)));
            if (whole.isEmpty()) {
                screens.hides("argument " + (index + 1) + " of " + name(call));
            }
        }
    }

    private void showToken(TokenCall call, String code) {
        String amount = AppFormat.grouped(call.amount(), Asset.DECIMALS) + " " + code;
        if (call.action() == TokenCall.Action.TRANSFER) {
            screens.add("Transfer", amount).add("From", call.from()).addIfPresent("To", call.to());
        } else {
            screens.add("From", call.from())
                    .addIfPresent("Spender", call.spender())
                    .add("Amount", amount)
                    .addIfPresent("Live Until Ledger", call.lastLedger());
        }
    }

    private static Optional<String> token(Address contract) {
        return ContractScreens.tokenOnDevice(contract)
                .map(Asset::code)
                .filter(code -> TOKENS.contains(code) && !contract.toString().equals(NEWER_EURC))
                .or(() -> Optional.ofNullable(DROPPED_TOKENS.get(contract.toString())));
    }

    /** Empty for a value that it cannot show. */
    private static Optional<String> inFull(ScValue value) {
        if (value instanceof ScValue.Time time) {
            return Optional.of(
                    time.isDuration()
                            ? AppFormat.grouped(BigInteger.valueOf(time.seconds()), 0)
                            : Version5.time(time.seconds()));
        }
        if (value instanceof ScValue.Words words) {
            Bytes text = words.value();
            refuseIf(!Version5.isPrintable(text) && words.type().equals("symbol"));
            return Optional.of(text.length() == 0 ? "[empty " + words.type() + "]" : Version5.raw(text))
                    .filter(shown -> Version5.isPrintable(text) && shown.length() <= LONGEST_VALUE);
        }
        boolean plain = value instanceof ScValue.Flag
                || value instanceof ScValue.Whole
                || value instanceof ScValue.Reference
                || value.equals(new ScValue.Nothing("void"));
        return plain ? Optional.of(ValueScreen.of(value)) : Optional.empty();
    }

    private static String standIn(ScValue value) {
        if (!(value instanceof ScValue.Words words)) {
            return value instanceof ScValue.Blob ? "[Bytes Data]" : "[unable to display]";
        }
        String text = Version5.raw(words.value());
        int half = LONGEST_VALUE / 2;
        return Version5.isPrintable(words.value())
                ? text.substring(0, half) + ".." + text.substring(text.length() - (half - 2))
                : "[unprintable string]";
    }

    /** It reads neither errors nor the kinds of address that came after it. */
    private static void checkReadable(ScValue value) {
        if (value instanceof ScValue.Reference reference) {
            Address.Kind kind = reference.address().kind();
            refuseIf(kind != Address.Kind.ACCOUNT && kind != Address.Kind.CONTRACT);
        } else if (value instanceof ScValue.Items list) {
            list.items().forEach(Version5Contracts::checkReadable);
        } else if (value instanceof ScValue.Pairs map) {
            map.entries()
                    .forEach(entry ->
                            Stream.of(entry.getKey(), entry.getValue()).forEach(Version5Contracts::checkReadable));
        }
        refuseIf(value instanceof ScValue.Failure);
    }

    private static String name(HostFunction.Call call) {
        return "the call of " + call.function().quoted() + " on " + call.contract();
    }

    private static void refuseIf(boolean condition) {
        if (condition) {
            throw refusal();
        }
    }

    private static ScreenRows.Refused refusal() {
        return new ScreenRows.Refused(Prediction.Verdict.UNREADABLE);
    }
}
