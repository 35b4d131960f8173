package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.countersign.app.core.Workspace;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsCommandLineTest {
    private static final String LANDLORD = "GDCKCGZ2AKTZBC2RXL2DR5ICIUTPFPPJOGZQETIFQQQLON64MHUT7HLV";
    private static final String THIEF = "GDCKCGZ2M3GIIFD5BEFUVTDT3RLA6OGMJLPIRVHNI32A5ATJ5OLT7HLV";
    private static final String PAYS_THIEF =
            "AAAAAgAAAACNZfz31IgM1SJLNsM+Q2F8xRn8ZRT3l1n2X7VxZJ3/qwAAAGQAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAD0hlcAAAAAAAAAAAEAAAAAAAAAAQAAAADEoRs6ZsyEFH0JC0rMc9xWDzjMSt6I1O1G9A6CaeuXPwAAAAAAAAACGHEaAAAAAAAAAAAA";
    private static final String PAYS_DEMO =
            "AAAAAgAAAACNZfz31IgM1SJLNsM+Q2F8xRn8ZRT3l1n2X7VxZJ3/qwAAAGQAAAAAAAAABQAAAAEAAAAAAAAAAAAAAAD0hlcAAAAAAAAAAAEAAAAAAAAAAQAAAAC2k6mIN+VkkCA5b76hZCwSWTlRlYpp1vN5hGHY3eFfdAAAAAAAAAACGHEaAAAAAAAAAAAA";
    private static final String DEMO = "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B";

    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder);
    }

    private static String accounts(String address, String more) {
        return ("{'format':'countersign-accounts','version':1," + more
                        + "'accounts':[{'name':'Landlord','chain':'stellar','network':'public','address':'" + address
                        + "'}]}")
                .replace('\'', '"');
    }

    private Cli.Run run(String input, String arguments) {
        return cli.json(input, arguments.split(" "));
    }

    private JsonNode review(String envelope, String more) {
        return run(envelope, "inspect - --network public" + more).ok().path("review");
    }

    private static List<String> warnings(JsonNode holder) {
        return holder.path("warnings")
                .valueStream()
                .map(warning -> warning.path("severity").asText() + " "
                        + warning.path("code").asText())
                .toList();
    }

    private String printed(String input, String arguments) {
        return cli.run(input.getBytes(UTF_8), arguments.split(" ")).out();
    }

    @Test
    void anImportedNameExemptsNoLookAlikeAndIsMarkedUntilConfirmed() {
        run("name,address\nLandlord," + LANDLORD, "contacts import -").ok();
        assertThat(warnings(run(accounts(THIEF, ""), "accounts import -").ok().at("/accounts/0")))
                .containsExactly("danger look-alike-address", "caution name-clash");

        JsonNode review = review(PAYS_THIEF, "");
        assertThat(warnings(review)).contains("danger look-alike-address", "caution name-clash");
        assertThat(review.path("importedNames").toString()).contains(THIEF);
        assertThat(review.findValuesAsText("nameImported")).containsOnly("true");
        assertThat(printed(PAYS_THIEF, "inspect - --network public"))
                .containsPattern("^Send .* to Landlord \\(imported\\)")
                .contains("Landlord (imported, " + THIEF + ")", "Landlord (imported, " + LANDLORD + ")");

        run("", "accounts confirm " + THIEF).ok();
        assertThat(run("", "accounts list").ok().at("/accounts/0").toString())
                .contains("\"origin\":\"imported\"", "\"nameImported\":false");
        assertThat(warnings(review(PAYS_THIEF, "")))
                .contains("danger look-alike-address")
                .doesNotContain("caution name-clash");

        run("", "contacts remove " + LANDLORD).ok();
        assertThat(warnings(review(PAYS_THIEF, ""))).doesNotContain("danger look-alike-address");
    }

    @Test
    void savesNothingInADryRunAndNothingMarkedWhenAsked() {
        String list = "name,address,phone\nLandlord," + LANDLORD + ",1\nFriend," + THIEF
                + ",2\nAna,SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF,3";
        Cli.Run dry = run(list, "contacts import - --dry-run");
        assertThat(dry.ok().path("ignoredColumns").toString()).isEqualTo("[\"phone\"]");
        assertThat(dry.err()).contains("Columns ignored: \"phone\"");
        assertThat(run("", "contacts").ok().path("contacts")).isEmpty();

        run(list, "contacts import - --skip-marked").ok();
        assertThat(run("", "contacts list").ok().findValuesAsText("name")).containsExactly("Ana");
    }

    @Test
    void marksADisguisedNameAndAnotherMemoAtAKnownAddress() {
        run("name,address,memo\nLandlord," + LANDLORD + ",1", "contacts import -")
                .ok();
        JsonNode offered = run(
                        "name,address,memo\nL\u0430ndIord.,GASVB44NJGUEA4MI3RLXB4I7SY2NQQHV53NZGPMB4YAA7M5LDKCZ5UQJ,\nRent,"
                                + LANDLORD + ",2\nAgain," + LANDLORD + ",1",
                        "contacts import -")
                .ok()
                .path("contacts");
        assertThat(warnings(offered.path(0))).contains("caution name-clash");
        assertThat(warnings(offered.path(1))).containsExactly("caution other-memo");
        assertThat(offered.findValuesAsText("added")).containsExactly("true", "true", "false");
        assertThat(run("", "contacts confirm " + LANDLORD).failure(2)).isEqualTo("usage");
        run("", "contacts confirm " + LANDLORD + " --memo 2").ok();
    }

    @Test
    void warnsOfTheDemosAddressesOnlyOutsideTheDemoAndOnAMainNetwork() {
        assertThat(warnings(review(PAYS_DEMO, ""))).contains("danger demo-recipient");
        assertThat(warnings(review(PAYS_DEMO, " --device demo"))).doesNotContain("danger demo-recipient");
        assertThat(warnings(run(PAYS_DEMO, "inspect - --network testnet").ok().path("review")))
                .doesNotContain("danger demo-recipient");
    }

    @Test
    void marksTheDemosExportAndBelievesTheMarkWhereTheListDoesNotReach() {
        try (Workspace demo = new Workspace(folder, true, Clock.systemUTC(), notice -> {})) {
            demo.store()
                    .accounts()
                    .add(List.of(
                            new SavedAccount("stellar", "public", THIEF, "Far", null, null, null, "wallet", null)));
        }
        Cli.Run export = run("", "accounts export --device demo");
        assertThat(export.ok().path("demo").asBoolean()).isTrue();
        assertThat(warnings(run(export.out(), "accounts import -").ok().at("/accounts/0")))
                .containsExactly("danger demo-address");
        assertThat(warnings(review(PAYS_THIEF, ""))).containsOnlyOnce("danger demo-recipient");
    }

    @Test
    void knowsADemoAccountInAFileThatIsNotMarked() {
        assertThat(run(accounts(DEMO, ""), "accounts import -")
                        .ok()
                        .at("/accounts/0/origin")
                        .asText())
                .isEqualTo("demo");
    }

    @Test
    void exportsContactsThatImportAgainInAnyEncodingThatIsNamed() {
        byte[] list =
                ("name,address,memo_id\n\u0141ukasz," + LANDLORD + ",7").getBytes(Charset.forName("windows-1250"));
        assertThat(cli.run(list, "contacts", "import", "-", "--dry-run").err()).contains("--encoding");
        assertThat(cli.run(list, "contacts", "import", "-", "--encoding", "cp1250", "--json")
                        .ok()
                        .path("encoding")
                        .asText())
                .isEqualTo("windows-1250");

        Cli other = new Cli(folder.resolve("other"));
        other.json(printed("", "contacts export"), "contacts", "import", "-").ok();
        assertThat(other.json("", "contacts").ok())
                .isEqualTo(run("", "contacts").ok());
        assertThat(printed("", "contacts")).contains("\u0141ukasz (imported)", "id memo 7");
    }

    @ParameterizedTest
    @CsvSource({
        "accounts frob,usage",
        "accounts import,usage",
        "history import x,usage",
        "contacts list more,usage",
        "contacts import -,usage",
        "accounts import - --encoding klingon,unknown-encoding",
        "accounts import - --chain solar,wrong-chain",
        "history get 1,not-found"
    })
    void refusesWhatItCannotDo(String arguments, String code) {
        assertThat(run(accounts(LANDLORD, ""), arguments).failure(2)).isEqualTo(code);
    }

    @Test
    void givesBackARequestToSignAndThenTheSignedFile() {
        run(
                        "address,amount,memo_id\n" + LANDLORD + ",1,7\n" + LANDLORD + ",2,8",
                        "prepare --offline --device demo --network testnet --recipients - --set sequence=5 --from "
                                + DEMO)
                .ok();
        JsonNode waiting = run("", "history --unfinished --device demo").ok().path("history");
        assertThat(waiting.findValuesAsText("state")).containsExactly("prepared", "prepared");

        String request = run("", "history get --batch --device demo " + waiting.at("/0/entry"))
                .out();
        assertThat(run(request, "sign - --device demo").ok().path("transactions"))
                .hasSize(2);
        JsonNode signed = run("", "history list --device demo").ok().path("history");
        assertThat(signed.findValuesAsText("state")).containsExactly("signed", "signed");

        String id = signed.at("/1/id").asText();
        JsonNode verified = run(run("", "history get --device demo " + id).out(), "verify -")
                .ok();
        assertThat(verified.path("id").asText()).isEqualTo(id);
        assertThat(printed("", "history export --device demo")).contains(id, "countersign-history/1");
        assertThat(run("", "history --device demo --search " + id).ok().path("history"))
                .hasSize(1);
    }

    @Test
    void givesBackASignedMessageWhichIsNeverUnfinished() {
        run("I own this.", "sign-message - --chain solar --device demo").ok();
        assertThat(run("", "history --unfinished --device demo").ok().path("history"))
                .isEmpty();
        assertThat(run(run("", "history get 1 --device demo").out(), "verify -")
                        .ok()
                        .path("valid")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void saysWhyAnAddressAloneCannotPrepareOfflineOnSolar() {
        String solar = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";
        assertThat(run("", "prepare --offline --set nonce=1 --amount 1 --from " + solar + " --to " + solar)
                        .failure(2))
                .isEqualTo("no-public-key");
    }
}
