package org.countersign.app.cli;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.countersign.app.core.ChainWords;
import org.countersign.chains.Chain;
import org.countersign.chains.form.Field;
import org.countersign.chains.registry.Chains;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares options. They are built by hand, not by annotation, because chains add their own and reflection is slow to start. */
final class Flags {
    private Flags() {}

    /** Bundles are slow to load, so they are read only for help, which is when a command is given its own description. */
    private static boolean isForHelp(CommandSpec spec) {
        return spec.usageMessage().description().length > 0;
    }

    static void value(CommandSpec spec, String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .description(escaped(description))
                .build());
    }

    static void repeated(CommandSpec spec, String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String[].class)
                .description(escaped(description))
                .build());
    }

    static void flag(CommandSpec spec, String name, String description) {
        spec.addOption(OptionSpec.builder(name)
                .type(boolean.class)
                .arity("0")
                .description(escaped(description))
                .build());
    }

    static void parameter(CommandSpec spec, String label, String arity, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .arity(arity)
                .index(arity.equals("1") ? "0" : "0..*")
                .required(!arity.startsWith("0"))
                .type(String[].class)
                .description(escaped(description))
                .build());
    }

    static void help(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    static void place(CommandSpec spec) {
        value(
                spec,
                "--device",
                "DEVICE",
                "usb (default), usb:N for the Nth in 'devices', demo, or speculos:PORT on loopback.");
        value(spec, "--data-dir", "DIR", "Where accounts, contacts and history are kept.");
    }

    static void online(CommandSpec spec) {
        repeated(
                spec,
                "--node",
                "URL",
                "The node to use. On a chain with several services, ROLE=URL sets one and a bare URL all the others. ROLE:TOKEN=URL sets one for a single token.");
        value(spec, "--proxy", "URL", "socks5://HOST:PORT or http://HOST:PORT.");
    }

    static void common(CommandSpec spec, Chains chains) {
        String ids = chains.all().stream().map(Chain::id).collect(Collectors.joining(", "));
        value(spec, "--chain", "CHAIN", ids + ". Optional where the input tells.");
        value(spec, "--network", "NAME", "Such as mainnet or testnet. Input that names another is refused.");
        value(spec, "--path", "PATH", "A BIP-32 path. Default: the chain's first account.");
        value(spec, "--scheme", "SCHEME", "The signature scheme, on a chain that has several.");
        place(spec);
        flag(spec, "--open-app", "Quit whatever app is open on the Ledger, and open the right one.");
        flag(spec, "--json", "Print one JSON document.");
        value(spec, "--out", "FILE", "Write the result to a file.");
        flag(spec, "--force", "Let --out replace an existing file.");
        // Every command takes these, so that one set of options can serve a whole script.
        ofChains(spec, chains, Chain::readOptions);
        help(spec);
    }

    static void ofChains(CommandSpec spec, Chains chains, Function<Chain, List<Field>> fields) {
        for (Chain chain : chains.all()) {
            ofFields(spec, chain.name() + ": ", () -> ChainWords.of(chain), fields.apply(chain));
        }
    }

    static void ofFields(CommandSpec spec, String prefix, Supplier<ChainWords> words, List<Field> fields) {
        for (Field field : fields) {
            String name = "--" + field.id();
            String description = isForHelp(spec)
                    ? (prefix + words.get().label(field) + ". " + words.get().help(field)).strip()
                    : "";
            if (spec.findOption(name) == null) {
                switch (field.type()) {
                    case FLAG -> flag(spec, name, description);
                    case FILES -> parameter(spec, "FILE", "1..*", description);
                    case CHOICE -> value(spec, name, String.join("|", field.choices()), description);
                    default -> value(spec, name, field.type().name(), description);
                }
            }
        }
    }

    /** picocli treats a description as a format string. */
    private static String escaped(String description) {
        return description.replace("%", "%%");
    }
}
