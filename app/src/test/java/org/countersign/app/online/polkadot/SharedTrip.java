package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Three signers of a 2-of-3 multisig, each with a computer of their own. Cat's is never given a node. */
abstract class SharedTrip {
    static final long WND = WestendTrip.WND;
    static final String RECIPIENT = FakeSharedHub.RECIPIENT;

    final FakeSharedHub hub = new FakeSharedHub();
    Path folder;
    Computer ann;
    Computer bob;
    Computer cat;
    String multisig;

    final class Computer {
        final Cli cli;
        final String address;
        final String path;

        private Computer(String name, JsonNode key) {
            cli = new Cli(folder.resolve(name));
            address = key.path("address").asText();
            path = key.path("path").asText();
            ObjectNode file =
                    Json.object().put("format", "countersign-accounts").put("version", 1);
            file.putArray("accounts")
                    .add(key.<ObjectNode>deepCopy()
                            .put("name", name)
                            .put("chain", "polkadot")
                            .put("network", FakeSharedHub.NETWORK)
                            .put("scheme", "ed25519"));
            run(file.toString(), "accounts", "import", "-").ok();
        }

        Cli.Run run(String input, String... arguments) {
            return cli.json(input, with(arguments, "--chain", "polkadot", "--network", FakeSharedHub.NETWORK));
        }

        Cli.Run online(String input, String... arguments) {
            return run(input, with(arguments, "--node", hub.url()));
        }

        Cli.Run pay(String from, String amount, String... more) {
            return online("", with(more, "prepare", "--from", from, "--to", RECIPIENT, "--amount", amount));
        }

        /** Signs with whichever key the request names. */
        String sign(Cli.Run prepared) {
            return run(prepared.ok().toString(), "sign", "-", "--device", "demo")
                    .ok()
                    .toString();
        }

        JsonNode send(Cli.Run prepared) {
            return online(sign(prepared), "broadcast", "-").ok();
        }

        JsonNode section(String account, String id) {
            return online("", "overview", account)
                    .ok()
                    .path("sections")
                    .valueStream()
                    .filter(section -> section.path("id").asText().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .path("lines");
        }

        /** Runs the command that an overview gives for an action. */
        Cli.Run act(JsonNode action, String... more) {
            String[] arguments =
                    action.path("arguments").valueStream().map(JsonNode::asText).toArray(String[]::new);
            return cli.json(
                    "",
                    Stream.of(arguments, more, new String[] {"--node", hub.url()})
                            .flatMap(Stream::of)
                            .toArray(String[]::new));
        }

        String share(String name, int threshold) {
            return run(
                            "",
                            "accounts",
                            "add-multisig",
                            cat.address,
                            ann.address,
                            bob.address,
                            "--threshold",
                            "" + threshold,
                            "--name",
                            name)
                    .ok()
                    .at("/accounts/0/address")
                    .asText();
        }
    }

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        List<JsonNode> keys = FakeSharedHub.signers(folder.resolve("scratch"));
        ann = new Computer("Ann", keys.get(0));
        bob = new Computer("Bob", keys.get(1));
        cat = new Computer("Cat", keys.get(2));
        multisig = ann.share("Club", 2);
        Stream.of(ann, bob, cat).forEach(each -> hub.fund(each.address, 10));
        hub.fund(multisig, 100);
    }

    @AfterEach
    void stop() {
        hub.close();
    }

    /** A command's name stays first. */
    private static String[] with(String[] arguments, String... more) {
        boolean moreLeads = !more[0].startsWith("--");
        return Stream.of(moreLeads ? more : arguments, moreLeads ? arguments : more)
                .flatMap(Stream::of)
                .toArray(String[]::new);
    }

    static List<String> labels(JsonNode line) {
        return line.path("actions")
                .valueStream()
                .map(action -> action.path("label").asText())
                .toList();
    }

    static String claim(Cli.Run prepared, String label) {
        return prepared.ok()
                .path("claims")
                .valueStream()
                .filter(claim -> claim.path("label").asText().equals(label))
                .map(claim -> claim.path("value").asText())
                .findFirst()
                .orElse("");
    }
}
