package org.countersign.chains.stellar.review;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Authorization;
import org.countersign.chains.stellar.codec.HostFunction;
import org.countersign.chains.stellar.codec.Invocation;
import org.countersign.chains.stellar.codec.KnownTokens;
import org.countersign.chains.stellar.codec.OperationBody.InvokeHostFunction;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.codec.TokenCall;
import org.countersign.chains.stellar.effects.ValueText;
import org.countersign.chains.stellar.screens.ContractScreens;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Our rows for contract calls and their authorizations.  */
record ContractRows(ReviewWriter out) implements HostFunction.Visitor<ReviewWriter> {
    void operation(InvokeHostFunction invocation, Address account) {
        invocation.function().accept(this);
        int number = 0;
        for (Authorization entry : invocation.entries()) {
            Authorization.Credentials credentials = entry.credentials();
            if (credentials == null) {
                String prefix = ++number + "-";
                out.group("Authorization", "Given by this transaction's signature", () -> {
                    out.address("On behalf of", account);
                    tree(entry.root(), prefix);
                });
            } else {
                out.group("Authorization", "Signed separately", () -> explainSeparate(credentials, entry.root()));
            }
        }
    }

    private void explainSeparate(Authorization.Credentials credentials, Invocation root) {
        credentials(credentials);
        for (Authorization.Slot slot : credentials.slots()) {
            if (slot.depth() > 0) {
                out.address("Delegate at level " + slot.depth(), slot.address());
            }
            out.code("Its signature", ValueText.of(slot.signature()));
        }
        tree(root, "");
        out.deviceNote("The Ledger does not show authorizations that are signed separately.");
        if (credentials.address().kind() == Address.Kind.ACCOUNT
                && credentials.slots().stream().allMatch(Authorization.Slot::isEmpty)) {
            out.willFail(credentials.address() + " has not signed its authorization, which must be done first");
        }
    }

    void credentials(Authorization.Credentials credentials) {
        out.address("On behalf of", credentials.address())
                .text("Valid until ledger", credentials.lastLedger())
                .text("Nonce", credentials.nonce())
                .text(
                        "Credentials",
                        switch (credentials.type()) {
                            case Authorization.ADDRESS -> "Address";
                            case Authorization.WITH_DELEGATES -> "Address with delegates (protocol 27)";
                            default -> "Bound to the address (protocol 27)";
                        });
    }

    /** Adds the whole tree, numbered after the prefix as the Ledger numbers it. */
    void tree(Invocation root, String prefix) {
        root.function().accept(this);
        for (int index = 0; index < root.nested().size(); index++) {
            Invocation call = root.nested().get(index);
            String number = prefix + (index + 1);
            out.group("Nested call", number, () -> tree(call, number + "-"));
        }
    }

    @Override
    public ReviewWriter call(HostFunction.Call call) {
        Optional<TokenCall> tokenCall = TokenCall.of(call);
        Optional<Asset> token = KnownTokens.byContract(call.contract(), out.network());
        out.address("Contract", call.contract());
        token.ifPresent(asset -> out.asset("Token", asset));
        out.written("Function", call.function());
        if (tokenCall.isPresent() && token.isPresent()) {
            return token(tokenCall.get(), token.get());
        }
        if (tokenCall.isPresent()
                && ContractScreens.tokenOnDevice(call.contract()).isPresent()) {
            Asset namesake = ContractScreens.tokenOnDevice(call.contract()).get();
            out.text(
                            "Amount if on the public network",
                            namesake.coin().format(tokenCall.get().amount()))
                    .deviceNote("The Ledger names the public network's tokens on every network.");
        }
        explainArguments(call.arguments(), tokenCall.map(TokenCall::beneficiary).orElse(null));
        return out;
    }

    @Override
    public ReviewWriter create(HostFunction.Create create) {
        out.code("Create a contract from", ValueText.of(create.executable()))
                .deviceNote("The Ledger does not show a new contract's deployer or asset.");
        if (create.origin() instanceof HostFunction.Deployer deployer) {
            out.address("Deployer", deployer.address())
                    .code("Salt", deployer.salt().hex());
        } else if (create.origin() instanceof HostFunction.Wrapped wrapped) {
            out.asset("For the asset", wrapped.asset());
        }
        if (create.constructs()) {
            out.group(
                    "Constructor",
                    Text.count(create.arguments().size(), "argument"),
                    () -> explainArguments(create.arguments(), null));
        }
        return out;
    }

    @Override
    public ReviewWriter upload(HostFunction.Upload upload) {
        return out.text("Upload code", Text.count(upload.code().length(), "byte"))
                .code(
                        "Code's SHA-256",
                        HexFormat.of().formatHex(Hashes.sha256(upload.code().array())))
                .deviceNote("The Ledger shows nothing of uploaded code.");
    }

    private ReviewWriter token(TokenCall call, Asset token) {

        out.text("Amount", token.coin().format(call.amount())).address("From", call.from());
        if (call.to() != null) {
            out.recipient("To", call.to());
        }
        if (call.spender() != null && call.action() == TokenCall.Action.APPROVE) {
            out.recipient("Spender", call.spender()).textIfPresent("Until ledger", call.lastLedger());
        } else if (call.spender() != null) {
            out.address("Spender", call.spender());
        }
        return out;
    }

    private void explainArguments(List<ScValue> arguments, @Nullable Address recipient) {
        for (int index = 0; index < arguments.size(); index++) {
            String label = "Argument " + (index + 1);
            if (!(arguments.get(index) instanceof ScValue.Reference reference)) {
                out.code(label, ValueText.of(arguments.get(index)))
                        .deviceNote(
                                "The Ledger shows arguments without their types, and bytes as escaped text.",
                                "The Ledger shows arguments without their types, and no bytes, lists or maps.");
            } else if (reference.address().equals(recipient)) {
                out.recipient(label, reference.address());
            } else {
                out.address(label, reference.address());
            }
        }
    }
}
