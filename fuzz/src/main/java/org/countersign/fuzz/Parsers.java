package org.countersign.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.Intake;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.RecipientList;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.UserFiles;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.metadata.ProofFuzzing;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.HidFuzzing;

/** Each parser, with good inputs to start from. Any input must give a result or one of our own errors. */
final class Parsers {
    record Parser(Consumer<byte[]> read, List<byte[]> seeds) {}

    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private static final Chain SOLAR = CHAINS.byId("solar");
    private static final Chain STELLAR = CHAINS.byId("stellar");
    private static final Chain POLKADOT = CHAINS.byId("polkadot");
    private static final Chain CONSTELLATION = CHAINS.byId("constellation");
    private static final String ADDRESS = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";
    private static final String ACCOUNT = "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B";
    private static final HexFormat HEX = HexFormat.of();

    private Parsers() {}

    static Map<String, Parser> all() {
        Options testnet = new Options(
                STELLAR.network("testnet"),
                Values.of(Map.of("valid-until", "9", "link-from", ACCOUNT, "link-sequence", "1")));
        String envelope = Input.of(example(STELLAR)).text();
        Map<String, Parser> parsers = new LinkedHashMap<>();
        parsers.put("hid", new Parser(HidFuzzing::read, List.of(HidFuzzing.seed())));
        parsers.put(
                "solar",
                new Parser(
                        bytes -> read(SOLAR, hex(bytes), Options.NONE),
                        List.of(SOLAR.read(Input.of(example(SOLAR)), Options.NONE)
                                .payload())));
        parsers.put("solar-json", new Parser(bytes -> read(SOLAR, bytes, Options.NONE), List.of(example(SOLAR))));
        parsers.put(
                "xdr",
                new Parser(
                        bytes -> read(STELLAR, bytes, testnet),
                        List.of(Base64.getMimeDecoder().decode(envelope))));
        parsers.put(
                "stellar-link",
                new Parser(
                        bytes -> read(STELLAR, bytes, testnet),
                        texts(
                                "web+stellar:tx?xdr=" + URLEncoder.encode(envelope, UTF_8)
                                        + "&msg=hi&callback=url%3Ahttps%3A%2F%2Fa.invalid&network_passphrase=Test%20SDF%20Network%20%3B%20September%202015",
                                "web+stellar:pay?destination=" + ACCOUNT
                                        + "&amount=1.5&memo=7&memo_type=MEMO_ID&network_passphrase=Test%20SDF%20Network%20%3B%20September%202015")));
        addPolkadot(parsers);
        addWrappers(parsers, envelope, testnet);
        parsers.putAll(RecordParsers.all(CHAINS));
        parsers.put(
                "constellation",
                new Parser(bytes -> read(CONSTELLATION, bytes, Options.NONE), List.of(example(CONSTELLATION))));
        parsers.put(
                "tables",
                new Parser(
                        Parsers::readTable,
                        texts("name;address;amount\n\"Ana\";" + ADDRESS + ";12,5\n", ADDRESS + "\t1")));
        parsers.put(
                "intake",
                new Parser(
                        bytes -> new Intake(CHAINS, bytes, null, null).open(Values.NONE),
                        List.of(
                                example(POLKADOT),
                                UserFiles.text(Json.pretty(new RequestFile(
                                                "stellar",
                                                "testnet",
                                                List.of(envelope),
                                                ACCOUNT,
                                                null,
                                                null,
                                                Instant.EPOCH,
                                                null,
                                                List.of())
                                        .json())),
                                UserFiles.text(
                                        "{\"chain\":\"solar\",\"message\":\"m\",\"publicKey\":\"02\",\"signature\":\"00\"}"))));
        return parsers;
    }

    private static void addWrappers(Map<String, Parser> parsers, String envelope, Options testnet) {
        String xdr = envelope.replaceAll("\\s", "");
        parsers.put(
                "wrappers",
                new Parser(
                        Parsers::unwrap,
                        texts(
                                "{\"params\":[{\"xdr\":\"" + xdr + "\",\"amount\":\"5\",\"to\":\"" + ACCOUNT
                                        + "\"}],\"chainId\":\"stellar:testnet\"}",
                                "# Rent\nNetwork: testnet\nXDR: " + xdr + "\n\n" + envelope,
                                "<https://a.invalid/#sign?network=test&xdr=" + URLEncoder.encode(xdr, UTF_8) + ">",
                                "https://a.invalid/?$=network$id=testnet;&list@=a&:1;&xdr$blob="
                                        + xdr.replace("/", "//") + ";;",
                                "[" + new String(example(SOLAR), UTF_8) + "," + new String(example(SOLAR), UTF_8)
                                        + "]")));
        parsers.put(
                "preimage",
                new Parser(
                        bytes -> read(STELLAR, bytes, testnet),
                        List.of(HEX.parseHex(
                                "00000009" + "cee0302d59844d32bdca915c8203dd44b33fbb7edc19051ea37abedf28ecd472"
                                        + "00".repeat(11) + "09" + "00000000" + "00000001" + "ab".repeat(32)
                                        + "00000001" + "66000000" + "00000000" + "00000000"))));
        Options metadata = new Options(null, SmallRuntime.ASSET_HUB.values());
        String proven = POLKADOT.read(
                        Input.of(SmallRuntime.transfers(1)),
                        new Options(POLKADOT.networks().get(0), metadata.values()))
                .unsigned();
        String payload = HEX.formatHex(Json.hex(Json.parse(proven), "payload"));
        String genesis = "68d56f15f85d3136970ec16946040bc1752654e906147f7e43e9d539d7c3de2f";
        parsers.put(
                "vault",
                new Parser(
                        bytes -> read(POLKADOT, BinaryCodes.line(bytes).getBytes(UTF_8), metadata),
                        List.of(HEX.parseHex("0000010000530102" + "ab".repeat(32) + payload + genesis))));
        parsers.put(
                "qr-image",
                new Parser(
                        Intake::inputOf, List.of(QrCodes.png(QrCodes.of("text").orElseThrow()))));
    }

    private static void unwrap(byte[] content) {
        for (Intake.Opened opened : new Intake(CHAINS, content, null, null).open(Values.NONE)) {
            if (opened instanceof Intake.Unsigned unsigned) {
                unsigned.request().review(Viewpoint.UNKNOWN);
            }
        }
    }

    private static void addPolkadot(Map<String, Parser> parsers) {
        Options hub = new Options(
                POLKADOT.networks().get(0),
                SmallRuntime.terms().withFiles("metadata", List.of(SmallRuntime.ASSET_HUB.metadata())));
        JsonNode proven = Input.of(example(POLKADOT)).json();
        String call = SmallRuntime.transfers(2).replaceFirst("^0x", "");

        parsers.put("scale", new Parser(bytes -> read(POLKADOT, hex(bytes), hub), List.of(HEX.parseHex(call))));
        parsers.put(
                "metadata",
                new Parser(
                        bytes -> read(
                                POLKADOT,
                                call.getBytes(UTF_8),
                                new Options(hub.network(), SmallRuntime.terms().withFiles("metadata", List.of(bytes)))),
                        List.of(
                                SmallRuntime.ASSET_HUB.metadata(),
                                SmallRuntime.ASSET_HUB.version(1, 16).metadata())));
        parsers.put(
                "proof",
                new Parser(
                        ProofFuzzing::read,
                        List.of(ProofFuzzing.seed(Json.hex(proven, "payload"), Json.hex(proven, "proof")))));
        parsers.put(
                "polkadot-link",
                new Parser(
                        bytes -> read(POLKADOT, bytes, hub),
                        texts("https://a.invalid/apps/?rpc=wss%3A%2F%2Fb.invalid#/extrinsics/decode/0x" + call)));
    }

    private static void read(Chain chain, byte[] content, Options options) {
        Input input = Input.of(content);
        chain.recognise(input);
        try {
            Request request = chain.read(input, options);
            request.review(Viewpoint.UNKNOWN);
            checkRoundTrip(chain, request);
        } catch (InputException notSignable) {
            chain.verify(input, options);
        }
    }

    private static void checkRoundTrip(Chain chain, Request request) {
        try {
            if (!Arrays.equals(
                    chain.read(Input.of(request.unsigned()), Options.on(request.network()))
                            .payload(),
                    request.payload())) {
                throw new AssertionError("A request file would carry other bytes");
            }
        } catch (InputException e) {
            throw new AssertionError("A request file of this could not be read", e);
        }
    }

    private static void readTable(byte[] content) {
        Network network = SOLAR.networks().get(0);
        if (ContactsCsv.isOne(content)) {
            ContactsCsv.read(content, CHAINS);
        }
        RecipientList.read(content, SOLAR.keys(), network, network.coin());
    }

    private static byte[] example(Chain chain) {
        return ChainWords.of(chain).example();
    }

    private static byte[] hex(byte[] bytes) {
        return HEX.formatHex(bytes).getBytes(UTF_8);
    }

    private static List<byte[]> texts(String... texts) {
        return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
    }
}
