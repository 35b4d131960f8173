package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.testing.Brought;
import org.countersign.app.testing.Cli;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transactions inside wrappers, and what the wrappers claim. In the tables, {@code <A>} and {@code <B>} are two envelopes and ~ is a line break. */
class WrappedInputTest {
    private static final String A = Brought.envelopes().get(0);
    private static final String B = Brought.envelopes().get(1);
    private static final String PAYEE = "GASVB44NJGUEA4MI3RLXB4I7SY2NQQHV53NZGPMB4YAA7M5LDKCZ5UQJ";
    private static final String STRANGER = "GC3JHKMIG7SWJEBAHFX35ILEFQJFSOKRSWFGTVXTPGCGDWG54FPXJ2Z6";

    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private static String fill(String template) {
        return template.replace('\'', '"')
                .replace("~", "\n")
                .replace("<A>", A)
                .replace("<B>", B)
                .replace("<A%>", URLEncoder.encode(A, UTF_8))
                .replace("<B%>", URLEncoder.encode(B, UTF_8))
                .replace("<A wrapped>", A.replaceAll("(.{64})", "$1\n"))
                .replace("<B wrapped>", B.replaceAll("(.{76})", "$1\r\n"))
                .replace("<B//>", B.replace("/", "//"))
                .replace("<CUT>", B.substring(0, 150))
                .replace("<PAYEE>", PAYEE)
                .replace("<STRANGER>", STRANGER)
                .replace("<SOLAR>", SolarSample.transfer(1).replace("\n", ""));
    }

    private Cli.Run inspect(String template) {
        return cli.json(fill(template), "inspect", "-", "--network", "public");
    }

    private static List<String> amounts(JsonNode result) {
        return result.findValuesAsText("summary").stream()
                .map(summary -> summary.split(" ")[1])
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            {'envelope_xdr':'<A>','result_xdr':'AAAAAAAAAGQAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAA=','fee_meta_xdr':'<CUT>'} | 5
            {'jsonrpc':'2.0','id':1,'method':'sendTransaction','params':{'transaction':'<A>'}}       | 5
            {'jsonrpc':'2.0','method':'sendTransaction','params':['<A>',{'wait':true}]}              | 5
            {'params':{'chainId':'stellar:pubnet','request':{'method':'stellar_signXDR','params':{'xdr':'<A>'}}}} | 5
            {'body':'{\\'xdr\\':\\'<A>\\'}'}                                                         | 5
            {'uri':'web+stellar:tx?xdr=<A%>'}                                                        | 5
            {'xdr':'<A>','copy':{'xdr':'<A>'},'description':'{not JSON}','log':'[[1] x'}             | 5
            {'xdr':'<A>','message':'hello','signature':'00'}                                         | 5
            %7B%22xdr%22%3A%22<A%>%22%7D                                                             | 5
            web%2Bstellar%3Atx%3Fxdr%3D<A%>                                                          | 5
            tx=<A%>                                                                                  | 5
            tx=<A%>&network=public                                                                   | 5
            https://laboratory.stellar.org/#txsigner?xdr=<A%>&network=public                         | 5
            https://lab.stellar.org/transaction/sign?$=network$id=mainnet&label=Mainnet&horizonUrl=https:////horizon.stellar.org&rpcUrl=&passphrase=Public%20Global%20Stellar%20Network%20/;%20September%202015;&transaction$sign$activeView=overview&importXdr=<B//>;; | 6
            Sign [this](https://lab.stellar.org/transaction/cli-sign?xdr=<A%>) today.                | 5
            XDR: <A>                                                                                 | 5
            export XDR='<A>'                                                                         | 5
            ^# Rent for <PAYEE>~<A>^                                                                 | 5
            Hi,~~please sign this:~```~<A wrapped>~```~Thanks~https://example.org/team                      | 5
            Please sign~<A wrapped>~Thanks                                                                  | 5
            ['<A>','<B>']                                                                            | 5 6
            {'_embedded':{'records':[{'envelope_xdr':'<B>'},{'envelope_xdr':'<A>'}]}}                | 6 5
            {'xdr':'<A>'}~{'xdr':'<B>'}                                                              | 5 6
            <A>,<B>                                                                                  | 5 6
            '<A>'~'<B>'                                                                              | 5 6
            <A wrapped>~<B wrapped>                                                                                | 5 6
            1. <A>~2. <B>                                                                            | 5 6
            // first~<A wrapped>~~// second~<B wrapped>                                                            | 5 6
            web+stellar:tx?xdr=<A%>&msg=hi~<B>                                                       | 5 6
            web+stellar:tx?xdr=<A%>~web+stellar:tx?xdr=<B%>                                          | 5 6
            """)
    void findsEveryTransactionInOrder(String template, String expected) {
        assertThat(amounts(inspect(template).ok())).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            {'xdr':'<A>','other':'<B>'}                           | ambiguous       | 'other'
            {'xdr':'<A>','envelope':'<CUT>'}                      | ambiguous       | 'envelope'
            https://a.invalid/?xdr=<A%>&xdr=<B%>                  | ambiguous       | twice
            {'senderPublicKey':'','type':6,'fee':1,'next':<SOLAR>} | ambiguous      | 'next'
            ['<A>','lost']                                        | malformed       | Item 2
            <A>~<CUT>                                             | malformed       | Transaction 2 of 2
            <CUT>~<A>                                             | malformed       | Transaction 1 of 2
            <A>~x<B>                                              | malformed       | line 2
            <SOLAR>,'memo':'lost'}                                | malformed       | line 1
            <A>~<SOLAR>                                           | mixed-chains    | Stellar and partly for Solar
            [{'xdr':'<A>','network':'public'},{'xdr':'<B>','network':'testnet'}] | mixed-networks | testnet
            {'xdr':'<A>','network':'testnet'}                     | wrong-network   | says that it is for Stellar testnet
            Network: testnet~<A>                                  | wrong-network   | says that it is for Stellar testnet
            {'xdr':'<A>','opts':{'networkPassphrase':'Mine'}}     | unknown-network | 'Mine'
            {'xdr':'<A>','chainId':'eip155:1'}                    | unknown-network | eip155
            {'method':'stellar_signMessage','params':{'message':'<A>'}} | not-a-transaction | sign-message
            {'address':'x','type':'bytes','data':'0x0a0300'}      | not-a-transaction | sign-message
            https://stellar.expert/explorer/public/tx/1234        | unknown-chain   | never fetches
            {'balance':5}                                         | unknown-chain   | finds no transaction
            just some words                                       | unknown-chain   | finds no transaction
            CAS3J7GYLGXMF6TDJBBYYSE3HQ6BBSMLNUQ34T6TZMYMW2EVH34XOWMA | malformed    | an address
            91299497146ef4af95a3d2b00f3dd11c9b42b5ed4fc7273a553a66e75488e256 | bare-hash | whole transaction
            """)
    void refusesWithTheTrueReason(String template, String code, String words) {
        Cli.Run run = inspect(template);

        assertThat(run.failure(2)).as(run.out()).isEqualTo(code);
        assertThat(run.json().at("/error/message").asText())
                .contains(words.replace('\'', '"'))
                .doesNotContain("Choose the chain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            amount      | 5         | 0.5
            amount      | 50000000  | 5 USDC
            destination | <PAYEE>   | <STRANGER>
            asset       | native    | USDC
            memo_id     | 7         |
            memo        |           | 55501
            source      |           | <STRANGER>
            hash        |           | 91299497146ef4af95a3d2b00f3dd11c9b42b5ed4fc7273a553a66e75488e256
            """)
    void showsAClaimAndWarnsOnlyOfAFalseOne(String name, String truth, String lie) {
        JsonNode plain = inspect("<A>").ok().path("review");
        Stream.of(truth, lie).filter(Objects::nonNull).forEach(value -> {
            JsonNode review =
                    inspect("{'xdr':'<A>','" + name + "':'" + value + "'}").ok().path("review");

            assertThat(review.path("effects")).isEqualTo(plain.path("effects"));
            assertThat(review.findValuesAsText("label")).contains("Claimed: " + name);
            assertThat(review.findValuesAsText("code").contains("claim-differs"))
                    .as(value)
                    .isEqualTo(value.equals(lie));
        });
    }

    @Test
    void neverTakesAClaimOverTheBytes() {
        String preimage = Brought.text("auth-preimage.xdr");
        Cli.Run run = cli.json(fill("{'entry':'" + preimage + "','network':'testnet'}"), "inspect", "-");

        assertThat(run.failure(2)).isEqualTo("wrong-network");
        assertThat(run.out()).contains("the transaction itself").doesNotContain("selected");
    }

    @Test
    void refusesAWalletConnectRequestThatNamesTwoSigners() {
        String request = Brought.text("walletconnect-envelope.json")
                .replaceFirst("14Tw\\w+", "12o1nbEVdkq6gkFhk2kxgudV5uDQGe1aPS1XeuKngLrgajMm");

        assertThat(cli.json(request, "inspect", "-").out()).contains("two different signers");
    }

    @Test
    void namesAHashThatSignerCliPrintsForALongPayload() {
        Cli.Run run = cli.json("Payload: 0x" + "7e".repeat(32) + "\nSignature> ", "inspect", "-");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).contains("hash of a payload").doesNotContain("7e7e");
    }

    @Test
    void asksForTheChainOnlyOfHexThatCouldBeCallData() {
        assertThat(cli.json("0a0300" + "ab".repeat(36), "inspect", "-").out()).contains("Choose the chain");
        assertThat(cli.json(A, "inspect", "-", "--chain", "solar").failure(2)).isEqualTo("wrong-chain");
    }

    @Test
    void refusesASecretThatEncodingHid() {
        String link = "https://a.invalid/?xdr=<A%>&note=" + "abandon%20".repeat(11) + "%61bout";

        assertThat(inspect(link).out()).doesNotContain("abandon").contains("secret");
    }

    @Test
    void keepsToItsLimits() {
        String encoded = URLEncoder.encode(A, UTF_8);

        String thousand = IntStream.rangeClosed(1, 1000)
                .mapToObj(sequence -> Brought.envelope(0, sequence) + "\n")
                .collect(Collectors.joining());

        assertThat(inspect(thousand).out().lines().filter(line -> line.contains("\"summary\"")))
                .hasSize(1000);
        assertThat(inspect(thousand + Brought.envelope(0, 1001)).failure(2)).isEqualTo("too-large");
        assertThat(amounts(
                        inspect("{'a':".repeat(60) + "'<A>'" + "}".repeat(60)).ok()))
                .containsExactly("5");
        assertThat(inspect("{'a':".repeat(70) + "'<A>'" + "}".repeat(70)).out()).contains("too deeply nested");
        assertThat(inspect(encoded.replace("%", "%" + "25".repeat(8))).failure(2))
                .isEqualTo("too-large");
        assertThat(inspect("a word ".repeat(30_000) + "<A>").failure(2)).isEqualTo("too-large");
    }
}
