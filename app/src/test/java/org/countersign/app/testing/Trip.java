package org.countersign.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Online;
import org.countersign.chains.form.Values;

/** The trip across the air gap, between two data folders, against one node on loopback. */
public final class Trip {
    private final Path folder;
    private final List<String> network;
    private final String node;
    private final Cli online;
    private final Cli offline;

    public Trip(Path folder, String chain, String network, String node) {
        this.folder = folder;
        this.network = List.of("--chain", chain, "--network", network);
        this.node = node;
        online = new Cli(folder.resolve("online"));
        offline = new Cli(folder.resolve("offline"));
    }

    public Cli.Run balance(String address, String... more) {
        return online("", List.of("balance", address), more);
    }

    public Cli.Run prepare(String... arguments) {
        return online("", List.of("prepare"), arguments);
    }

    /** Signs a request file on the demo device, with nothing else to go by, and gives the signed file. */
    public String sign(Cli.Run prepared) {
        prepared.ok();
        Cli.Run signed = offline.run(prepared.out().getBytes(UTF_8), "sign", "-", "--device", "demo");
        assertThat(signed.exitCode()).as(signed.err()).isZero();
        return signed.out();
    }

    public Cli.Run broadcast(String signed, String... more) {
        return online(signed, List.of("broadcast", "-"), more);
    }

    /** The code of the failure when a broadcast gets only a second for each answer. */
    public String impatientBroadcast(String signed) {
        try (Workspace workspace = new Workspace(folder.resolve("online"), false, Clock.systemUTC(), notice -> {})) {
            Online impatient = new Online(
                    workspace, new NodeSettings(workspace.store(), List.of(node), null), Duration.ofSeconds(1));
            Intake intake = new Intake(workspace.chains(), signed.getBytes(UTF_8), network.get(1), network.get(3));
            NodeException failure = catchThrowableOfType(
                    NodeException.class,
                    () -> impatient.broadcast(
                            impatient.check(intake, Values.NONE).get(0), Values.NONE));
            return failure == null ? "none" : failure.explanation().code();
        }
    }

    /** Makes the node misbehave in each way in turn, and checks the error that each gives. */
    public void meetsBadAnswers(FakeNode server, String address, String signed) {
        Map<String, Answer> answers = Map.of(
                "node-rate-limited", new Answer(429, "{}"),
                "node-oversized", new Answer(200, "[" + " ".repeat(5 << 20) + "]"),
                "node-garbled", new Answer(200, "<html>Welcome</html>"));
        answers.forEach((code, answer) -> {
            server.on(".*", call -> answer);
            assertThat(balance(address).failure(5)).isEqualTo(code);
        });
        server.on(".*", "{'data':{},'result':7,'id':1}");
        assertThat(balance(address).failure(5)).isIn("node-garbled", "node-wrong-network");
        server.on(".*", call -> FakeNode.hang());
        assertThat(impatientBroadcast(signed)).isIn("node-timeout", "outcome-unknown");
    }

    private Cli.Run online(String input, List<String> command, String... more) {
        return online.json(
                input,
                Stream.of(command, network, List.of("--node", node), List.of(more))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }
}
