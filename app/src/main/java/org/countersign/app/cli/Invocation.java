package org.countersign.app.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.UserFiles;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Online;
import org.countersign.app.store.DataFolder;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.Explanation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** One run of a command: its arguments, and the workspace and device that they name. */
final class Invocation implements AutoCloseable {
    private final ParseResult arguments;
    private final Console console;
    private final Workspace workspace;
    private final DeviceChoice deviceChoice;
    private @Nullable CommandDevice device;

    Invocation(ParseResult arguments, Console console, Clock clock) {
        this.arguments = arguments;
        this.console = console;
        deviceChoice = option("--device").map(DeviceChoice::parse).orElse(DeviceChoice.USB);
        Set<Explanation> told = ConcurrentHashMap.newKeySet();
        workspace = new Workspace(dataFolder(), deviceChoice.isPractice(), clock, notice -> {
            if (told.add(notice)) {
                console.note(notice.message());
            }
        });
    }

    Console console() {
        return console;
    }

    Workspace workspace() {
        return workspace;
    }

    DeviceChoice deviceChoice() {
        return deviceChoice;
    }

    Path dataFolder() {
        return option("--data-dir").map(Invocation::path).orElseGet(DataFolder::usual);
    }

    CommandDevice device() {
        if (device == null) {
            device = new CommandDevice(deviceChoice, flag("--open-app"), console);
        }
        return device;
    }

    Optional<String> option(String name) {
        return Optional.ofNullable(arguments.<@Nullable String>matchedOptionValue(name, null));
    }

    List<String> repeated(String name) {
        return List.of(arguments.matchedOptionValue(name, new String[0]));
    }

    boolean flag(String name) {
        return arguments.hasMatchedOption(name);
    }

    List<String> parameters() {
        return arguments.matchedPositionals().isEmpty()
                ? List.of()
                : List.of(arguments.matchedPositionals().get(0).<String[]>getValue());
    }

    /** A file's bytes; {@code -} is standard input. */
    byte[] read(String name) {
        try {
            return name.equals("-") ? UserFiles.read(console.in()) : UserFiles.read(path(name));
        } catch (IOException e) {
            throw new InputException("unreadable-file", "Standard input cannot be read.", "Name a file instead.");
        }
    }

    /** One file, or several pictures of QR codes. */
    private byte[] input() {
        List<String> names = parameters();
        return names.size() == 1
                ? read(names.get(0))
                : QrCodes.readAll(names.stream()
                        .<Supplier<byte[]>>map(name -> () -> read(name))
                        .toList());
    }

    Intake intake() {
        return new Intake(
                workspace.chains(),
                input(),
                option("--chain").orElse(null),
                option("--network").orElse(null));
    }

    /** Running an online command is the user's consent to go online. */
    Online online() {
        console.note("Going online: the node learns which addresses you ask about.");
        return new Online(
                        workspace,
                        new NodeSettings(
                                workspace.store(),
                                repeated("--node"),
                                option("--proxy").orElse(null)),
                        Online.PATIENCE)
                .heardBy(note -> console.note(Visible.line(note)));
    }

    Chain chain() {
        return workspace
                .chains()
                .byId(option("--chain")
                        .orElseThrow(() -> new InputException(
                                        "usage",
                                        "This command needs to know the chain.",
                                        workspace
                                                .chains()
                                                .unknown()
                                                .explanation()
                                                .nextStep())
                                .at("chain")));
    }

    /** The saved account of that name or address, or else an unsaved one on the chain that the address fits. */
    SavedAccount account(String nameOrAddress) {
        String address = Text.withoutSpace(nameOrAddress);
        List<SavedAccount> saved =
                workspace.store().orElse(workspace.store().accounts()::all, List.<SavedAccount>of()).stream()
                        .filter(account -> account.name().equalsIgnoreCase(nameOrAddress)
                                || account.address().equals(address))
                        .filter(account ->
                                option("--chain").orElse(account.chain()).equalsIgnoreCase(account.chain()))
                        .filter(this::isOnChosenNetwork)
                        .toList();
        if (saved.size() > 1) {
            throw new InputException(
                    "usage",
                    "Several saved accounts match " + Visible.quote(nameOrAddress) + ".",
                    "Give the address, with --network.");
        }
        if (saved.size() == 1) {
            return saved.get(0);
        }
        ContactCheck addresses = new ContactCheck(workspace.chains());
        Chain chain = option("--chain").isPresent()
                ? chain()
                : addresses
                        .chainOf(address, workspace.chains().all())
                        .orElseThrow(() -> new InputException(
                                "bad-address",
                                Visible.quote(nameOrAddress) + " is neither an address nor a saved account.",
                                "Copy it again from its source."));
        Network network = option("--network")
                .map(chain::network)
                .or(() -> addresses.networkOf(chain, address))
                .orElseGet(() -> network(chain));
        chain.keys().canonical(network, address);
        return SavedAccount.watched(chain, network, address, "");
    }

    /** A network may have several names. */
    private boolean isOnChosenNetwork(SavedAccount account) {
        String chosen = option("--network").orElse(account.network());
        return chosen.equalsIgnoreCase(account.network())
                || workspace
                        .chains()
                        .byId(account.chain())
                        .formats()
                        .networkCalled(chosen)
                        .map(Network::id)
                        .equals(Optional.of(account.network()));
    }

    Options options(Chain chain, List<Field> fields) {
        return new Options(option("--network").map(chain::network).orElse(null), values(fields));
    }

    Network network(Chain chain) {
        return option("--network")
                .map(chain::network)
                .orElseGet(() -> chain.networks().get(0));
    }

    KeySpec key(Chain chain, Network network) {
        return chain.keys()
                .key(
                        network,
                        option("--path").map(Bip32Path::parse).orElse(null),
                        option("--scheme")
                                .map(scheme -> scheme.toLowerCase(Locale.ROOT))
                                .orElse(null));
    }

    Values values(List<Field> fields) {
        Values values = Values.NONE;
        for (Field field : fields) {
            String name = "--" + field.id();
            values = switch (field.type()) {
                case FLAG -> values.with(field.id(), String.valueOf(flag(name)));
                case FILE ->
                    values.withFiles(
                            field.id(), option(name).map(this::read).stream().toList());
                case FILES ->
                    values.withFiles(
                            field.id(), parameters().stream().map(this::read).toList());
                default -> values.with(field.id(), option(name).orElse(""));
            };
        }
        return values;
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "usage",
                    Visible.quote(name) + " cannot be a file's name here.",
                    "Check its spelling, and that your locale can write it.");
        }
    }

    @Override
    public void close() {
        if (device != null) {
            device.close();
        }
        workspace.close();
    }

    /** An address as it is, or that of the saved account with this name, on whichever of the chain's networks. */
    String address(Chain chain, String nameOrAddress) {
        if (new ContactCheck(workspace.chains())
                .networkOf(chain, Text.withoutSpace(nameOrAddress))
                .isPresent()) {
            return nameOrAddress;
        }
        List<String> named =
                workspace
                        .store()
                        .orElse(() -> workspace.store().accounts().of(chain.id()), List.<SavedAccount>of())
                        .stream()
                        .filter(account -> account.name().equalsIgnoreCase(nameOrAddress))
                        .map(SavedAccount::address)
                        .distinct()
                        .toList();
        if (named.size() > 1) {
            throw new InputException(
                    "usage",
                    "Several saved accounts are called " + Visible.quote(nameOrAddress) + ".",
                    "Give the address.");
        }
        return named.isEmpty() ? nameOrAddress : named.get(0);
    }

    /** What a file holds, as {@link #intake} reads the command's argument. */
    Intake intake(String file) {
        return new Intake(
                workspace.chains(),
                read(file),
                option("--chain").orElse(null),
                option("--network").orElse(null));
    }
}
