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
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.codec.TokenCall;
import org.countersign.chains.stellar.effects.ValueText;
import org.countersign.chains.stellar.screens.ContractScreens;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Our rows for contract calls and their authorizations. Each method returns a clause for the summary. */
record ContractRows(ReviewWriter out) implements HostFunction.Visitor<String> {
    String operation(OperationBody.InvokeHostFunction invocation, Address account) {
        String clause = invocation.function().accept(this);
        int further = 0;
        int number = 0;
        for (Authorization entry : invocation.entries()) {
            Authorization.Credentials credentials = entry.credentials();
            if (credentials == null) {
                String prefix = ++number + "-";
                out.group(
                        "Authorization",
                        "Given by this transaction's signature",
                        () -> explainOwn(invocation.function(), account, entry.root(), prefix));
                further += entry.root().descendants()
                        + (entry.root().function().doesTheSameAs(invocation.function()) ? 0 : 1);
            } else {
                out.group(
                        "Authorization",
                        "Signed separately",
                        () -> explainSeparate(invocation.function(), credentials, entry.root()));
            }
        }
        return further == 0 ? clause : clause + " and authorize " + Text.count(further, "further call");
    }

    private void explainOwn(HostFunction run, Address account, Invocation root, String prefix) {
        out.address("On behalf of", account);
        String clause = tree(root, prefix);
        if (!root.function().doesTheSameAs(run)) {
            out.danger(
                    "authorization-differs",
                    "Signing also authorizes another call than the one that is run, and the Ledger does not show it: "
                            + clause + ".");
        }
    }

    private void explainSeparate(HostFunction run, Authorization.Credentials credentials, Invocation root) {
        credentials(credentials);
        for (Authorization.Slot slot : credentials.slots()) {
            if (slot.depth() > 0) {
                out.address("Delegate at level " + slot.depth(), slot.address());
            }
            out.code("Its signature", ValueText.of(slot.signature()));
        }
        String clause = tree(root, "");
        out.deviceNote("The Ledger does not show authorizations that are signed separately.");
        if (!root.function().doesTheSameAs(run)) {
            out.caution(
                    "authorization-differs",
                    credentials.address() + " authorizes another call than the one that is run: " + clause + ".");
        }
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

    /** Adds the whole tree, and returns the clause of its root. */
    String tree(Invocation root, String prefix) {
        String clause = root.function().accept(this);
        for (int index = 0; index < root.nested().size(); index++) {
            Invocation call = root.nested().get(index);
            String number = prefix + (index + 1);
            out.group("Nested call", number, () -> explainNested(call, number));
        }
        return clause;
    }

    /** The summary names only the root, so funds that move further down are called out. */
    private void explainNested(Invocation nested, String number) {
        String clause = tree(nested, number + "-");
        if (nested.function() instanceof HostFunction.Call call
                && TokenCall.of(call).isPresent()
                && KnownTokens.byContract(call.contract(), out.network()).isPresent()) {
            out.caution("nested-token-call", "A nested call lets the contract " + clause + ".");
        }
    }

    @Override
    public String call(HostFunction.Call call) {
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
                    .caution(
                            "public-network-token",
                            call.contract() + " is the contract of " + namesake.code()
                                    + " only on the public network. Check that you chose the right one.")
                    .deviceNote("The Ledger names the public network's tokens on every network.");
        }
        explainArguments(call.arguments(), tokenCall.map(TokenCall::beneficiary).orElse(null));
        out.note(
                "unknown-contract-call",
                "Countersign shows a contract call's arguments, but cannot know what the contract does with them.");
        return "call " + call.function().quoted() + " on the contract " + call.contract();
    }

    @Override
    public String create(HostFunction.Create create) {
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
        return "create a contract from " + ValueText.of(create.executable());
    }

    @Override
    public String upload(HostFunction.Upload upload) {
        out.text("Upload code", Text.count(upload.code().length(), "byte"))
                .code(
                        "Code's SHA-256",
                        HexFormat.of().formatHex(Hashes.sha256(upload.code().array())))
                .deviceNote("The Ledger shows nothing of uploaded code.");
        return "upload " + Text.count(upload.code().length(), "byte") + " of contract code";
    }

    private String token(TokenCall call, Asset token) {
        String funds = token.coin().format(call.amount());
        out.text("Amount", funds).address("From", call.from());
        if (call.to() != null) {
            out.recipient("To", call.to());
        }
        if (call.spender() != null && call.action() == TokenCall.Action.APPROVE) {
            out.recipient("Spender", call.spender()).textIfPresent("Until ledger", call.lastLedger());
        } else if (call.spender() != null) {
            out.address("Spender", call.spender());
        }
        if (call.action() == TokenCall.Action.APPROVE && call.amount().signum() > 0) {
            out.danger(
                    "token-approval",
                    call.spender() + " may then take up to " + funds + " from " + call.from()
                            + " without asking again.");
        }
        return switch (call.action()) {
            case TRANSFER -> "transfer " + funds + " from " + call.from() + " to " + call.to();
            case APPROVE -> "let " + call.spender() + " spend " + funds + " of " + call.from();
            case BURN -> "destroy " + funds + " of " + call.from();
        };
    }

    private void explainArguments(List<ScValue> arguments, @Nullable Address recipient) {
        for (int index = 0; index < arguments.size(); index++) {
            String label = "Argument " + (index + 1);
            if (!(arguments.get(index) instanceof ScValue.Reference reference)) {
                out.code(label, ValueText.of(arguments.get(index)))
                        .deviceNote("The Ledger shows arguments without their types, and bytes as escaped text.");
            } else if (reference.address().equals(recipient)) {
                out.recipient(label, reference.address());
            } else {
                out.address(label, reference.address());
            }
        }
    }
}
