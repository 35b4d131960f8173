package org.countersign.chains.stellar;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** What a Soroban operation runs, or an authorization allows. */
sealed interface HostFunction {
    void show(Screens screens);

    /** Adds every field, and returns a clause for the summary. */
    String explain(Sheet sheet);

    default boolean doesTheSameAs(HostFunction other) {
        return equals(other);
    }

    static HostFunction read(XdrReader in) {
        return switch (in.choice("host function", 4)) {
            case 0 -> Call.read(in);
            case 1 -> Create.read(in, false);
            case 2 -> new Upload(in.opaque("contract code", XdrReader.UNBOUNDED));
            default -> Create.read(in, true);
        };
    }

    static HostFunction readAuthorized(XdrReader in) {
        int tag = in.choice("authorized function", 3);
        return tag == 0 ? Call.read(in) : Create.read(in, tag == 2);
    }

    private static void showArguments(Screens screens, List<ScValue> arguments) {
        for (int index = 0; index < arguments.size(); index++) {
            screens.add(
                    "Arg " + (index + 1) + " of " + arguments.size(),
                    arguments.get(index).screen());
        }
    }

    private static void explainArguments(Sheet sheet, List<ScValue> arguments, @Nullable Address recipient) {
        for (int index = 0; index < arguments.size(); index++) {
            String label = "Argument " + (index + 1);
            if (!(arguments.get(index) instanceof ScValue.Reference reference)) {
                sheet.code(label, arguments.get(index).text())
                        .deviceNote("The Ledger shows arguments without their types, and bytes as escaped text.");
            } else if (reference.address().equals(recipient)) {
                sheet.recipient(label, reference.address());
            } else {
                sheet.address(label, reference.address());
            }
        }
    }

    record Call(Address contract, Bytes function, List<ScValue> arguments) implements HostFunction {
        static Call read(XdrReader in) {
            return new Call(
                    Address.readSoroban(in),
                    in.opaque("a function name", ScValue.LONGEST_SYMBOL),
                    ScValue.readList(in));
        }

        /** The app takes its table of tokens to hold on every network. */
        private Optional<Asset> tokenOnDevice() {
            return KnownTokens.byContract(contract, StellarNetwork.PUBLIC);
        }

        @Override
        public void show(Screens screens) {
            screens.intent("invoke contract");
            Optional<TokenCall> call = TokenCall.of(this);
            if (call.isPresent() && tokenOnDevice().isPresent()) {
                call.get().show(screens, tokenOnDevice().get(), contract);
            } else {
                showArguments(screens.add("Contract ID", contract).add("Function", function.escaped()), arguments);
            }
        }

        @Override
        public String explain(Sheet sheet) {
            Optional<TokenCall> call = TokenCall.of(this);
            Optional<Asset> token = KnownTokens.byContract(contract, sheet.network());
            sheet.address("Contract", contract);
            token.ifPresent(asset -> sheet.asset("Token", asset));
            sheet.written("Function", function);
            if (call.isPresent() && token.isPresent()) {
                return call.get().explain(sheet, token.get());
            }
            if (call.isPresent() && tokenOnDevice().isPresent()) {
                Asset namesake = tokenOnDevice().get();
                sheet.text(
                                "Amount if on the public network",
                                namesake.coin().format(call.get().amount()))
                        .caution(
                                "public-network-token",
                                contract + " is the contract of " + namesake.code()
                                        + " only on the public network. Check that you chose the right one.")
                        .deviceNote("The Ledger names the public network's tokens on every network.");
            }
            explainArguments(sheet, arguments, call.map(TokenCall::beneficiary).orElse(null));
            sheet.note(
                    "unknown-contract-call",
                    "Countersign shows a contract call's arguments, but cannot know what the contract does with them.");
            return "call " + function.quoted() + " on the contract " + contract;
        }
    }

    /** What a new contract's address is derived from. */
    sealed interface Origin {}

    record Deployer(Address address, Bytes salt) implements Origin {}

    record Wrapped(Asset asset) implements Origin {}

    /** @param constructs whether it has the later form, which runs a constructor */
    record Create(Origin origin, Executable executable, boolean constructs, List<ScValue> arguments)
            implements HostFunction {
        static Create read(XdrReader in, boolean constructs) {
            Origin origin = in.choice("origin of a contract", 2) == 0
                    ? new Deployer(Address.readSoroban(in), in.hash())
                    : new Wrapped(Asset.read(in));
            return new Create(origin, Executable.read(in), constructs, constructs ? ScValue.readList(in) : List.of());
        }

        /** The network authorizes the earlier form as the later one with no arguments. */
        @Override
        public boolean doesTheSameAs(HostFunction other) {
            return other instanceof Create create
                    && origin.equals(create.origin)
                    && executable.equals(create.executable)
                    && arguments.equals(create.arguments);
        }

        @Override
        public void show(Screens screens) {
            showArguments(screens.intent("create contract").add("Create Contract", executable.screen()), arguments);
        }

        @Override
        public String explain(Sheet sheet) {
            sheet.code("Create a contract from", executable.text())
                    .deviceNote("The Ledger does not show a new contract's deployer or asset.");
            if (origin instanceof Deployer deployer) {
                sheet.address("Deployer", deployer.address())
                        .code("Salt", deployer.salt().hex());
            } else if (origin instanceof Wrapped wrapped) {
                sheet.asset("For the asset", wrapped.asset());
            }
            if (constructs) {
                sheet.group(
                        "Constructor",
                        Text.count(arguments.size(), "argument"),
                        () -> explainArguments(sheet, arguments, null));
            }
            return "create a contract from " + executable.text();
        }
    }

    record Upload(Bytes code) implements HostFunction {
        @Override
        public void show(Screens screens) {
            screens.intent("upload WASM").add("Upload WASM", "Upload Smart Contract WASM");
        }

        @Override
        public String explain(Sheet sheet) {
            sheet.text("Upload code", Text.count(code.length(), "byte"))
                    .code("Code's SHA-256", HexFormat.of().formatHex(Hashes.sha256(code.array())))
                    .deviceNote("The Ledger shows nothing of uploaded code.");
            return "upload " + Text.count(code.length(), "byte") + " of contract code";
        }
    }
}
