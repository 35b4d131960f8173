package org.countersign.app.online.solar;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolarVotesTest {
    private final FakeNode server = new FakeNode();
    private final FakeSolar solar = new FakeSolar(server);

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        server.close();
    }

    private Cli.Run run(String command) {
        return new Cli(folder).json("", (command + " " + FakeSolar.SENDER + " --node " + server.url()).split(" "));
    }

    @Test
    void showsThePresentVoteWithWhatCanBeDone() {
        assertThat(run("overview").ok().at("/sections/0/lines/0/actions").findValuesAsText("label"))
                .containsExactly("Vote");
        server.on(
                "GET /wallets/.*",
                call -> solar.wallet("{'a$b':{'percent':66.67,'votes':'2'},'cat':{'percent':33.33,'votes':'1'}}"));
        JsonNode lines = run("overview").ok().at("/sections/0/lines");
        assertThat(lines.findValuesAsText("value")).containsExactly("2 block producers", "66.67%", "33.33%");
        assertThat(lines.findValuesAsText("form")).containsExactly("vote", "cancel-vote");
        assertThat(new Cli(folder)
                        .run(new byte[0], "overview", FakeSolar.SENDER, "--node", server.url())
                        .out())
                .contains("--form vote --set votes.0.percent=66.67 --set 'votes.0.producer=a$b'");
    }

    @Test
    void listsEveryPageOfProducersAndMarksThoseThatANodeRefuses() {
        server.on(
                        "GET /delegates\\?page=1&.*",
                        "{'meta':{'next':'/delegates?page=2'},'data':[{'username':'ann','rank':1,'isResigned':false,'version':'4.3.1'}]}")
                .on(
                        "GET /delegates\\?page=2&.*",
                        "{'meta':{'next':null},'data':[{'username':'bob','rank':2,'isResigned':false},{'username':'cat','isResigned':true}]}");
        JsonNode choices =
                run("choices --form vote --field votes.0.producer").ok().path("choices");
        assertThat(choices.findValuesAsText("value")).containsExactly("ann", "bob", "cat");
        assertThat(choices.findValuesAsText("refused")).containsExactly("false", "true", "false");
        assertThat(run("choices --form vote --field fee").failure(2)).isEqualTo("usage");
    }
}
