package org.countersign.chains.stellar.screens;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.HostFunction;
import org.countersign.chains.stellar.codec.Invocation;
import org.countersign.chains.stellar.codec.KnownTokens;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.TokenCall;

/** The app's rows for contract calls. */
public record ContractScreens(ScreenRows screens) implements HostFunction.Visitor<ScreenRows> {
    /** The app takes its table of tokens to hold on every network. */
    public static Optional<Asset> tokenOnDevice(Address contract) {
        return KnownTokens.byContract(contract, StellarNetwork.PUBLIC);
    }

    void tree(Invocation root) {
        root.function().accept(this);
        nested(root, "");
    }

    /** Adds the calls below this one, numbered after the prefix. */
    void nested(Invocation parent, String prefix) {
        for (int index = 0; index < parent.nested().size(); index++) {
            Invocation call = parent.nested().get(index);
            String number = prefix + (index + 1);
            screens.add("Nested Authorization", number);
            call.function().accept(this);
            nested(call, number + "-");
        }
    }

    @Override
    public ScreenRows call(HostFunction.Call call) {
        screens.intent("invoke contract");
        Optional<TokenCall> tokenCall = TokenCall.of(call);
        Optional<Asset> token = tokenOnDevice(call.contract());
        if (tokenCall.isPresent() && token.isPresent()) {
            return token(tokenCall.get(), token.get(), call.contract());
        }
        screens.add("Contract ID", call.contract())
                .add("Function", call.function().escaped());
        return arguments(call.arguments());
    }

    @Override
    public ScreenRows create(HostFunction.Create create) {
        Bytes code = create.executable().code();
        screens.intent("create contract")
                .add(
                        "Create Contract",
                        code == null
                                ? "Deploy Stellar asset contract"
                                : "Deploy contract from WASM hash: " + code.hex());
        return arguments(create.arguments());
    }

    @Override
    public ScreenRows upload(HostFunction.Upload upload) {
        return screens.intent("upload WASM").add("Upload WASM", "Upload Smart Contract WASM");
    }

    private ScreenRows token(TokenCall call, Asset token, Address contract) {
        String label =
                switch (call.action()) {
                    case TRANSFER -> "Transfer";
                    case APPROVE -> "Approve";
                    case BURN -> "Burn";
                };
        return screens.add(
                        label, AppFormat.grouped(call.amount(), Asset.DECIMALS) + " " + token.code() + "@" + contract)
                .add("From", call.from())
                .addIfPresent("To", call.to())
                .addIfPresent("Spender", call.spender())
                .addIfPresent("Exp Ledger", call.lastLedger() == null ? null : AppFormat.grouped(call.lastLedger(), 0));
    }

    private ScreenRows arguments(List<ScValue> arguments) {
        for (int index = 0; index < arguments.size(); index++) {
            screens.add("Arg " + (index + 1) + " of " + arguments.size(), ValueScreen.of(arguments.get(index)));
        }
        return screens;
    }
}
