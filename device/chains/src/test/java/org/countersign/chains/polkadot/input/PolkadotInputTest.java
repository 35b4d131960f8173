package org.countersign.chains.polkadot.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.polkadot.Fixtures.HEX;
import static org.countersign.chains.polkadot.Fixtures.HUB;
import static org.countersign.chains.polkadot.Fixtures.TRANSFER;
import static org.countersign.chains.polkadot.Fixtures.codeOf;
import static org.countersign.chains.polkadot.Fixtures.read;
import static org.countersign.chains.polkadot.Fixtures.signerPayload;
import static org.countersign.chains.polkadot.Fixtures.small;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolkadotInputTest {
    private final byte[] expected = read(TRANSFER, small()).payload();

    @Test
    void everySpellingGivesTheSameBytes() {
        String payload =
                HEX.formatHex(read(TRANSFER, small()).withProof().payload().bytes());
        int length = TRANSFER.length() / 2;
        assertThat(List.of(
                        Json.pretty(signerPayload()),
                        payload,
                        SmallRuntime.compact(length) + payload,
                        SmallRuntime.compact(length + 1) + "04" + TRANSFER,
                        "```\n0X" + TRANSFER.toUpperCase(Locale.ROOT).replaceAll(".{20}", "$0\r\n") + "\n```",
                        "<https://polkadot.js.org/apps/#/extrinsics/\ndecode/0x" + TRANSFER + ">"))
                .allSatisfy(text -> assertThat(read(text, small()).payload()).isEqualTo(expected));
    }

    @Test
    void anExtrinsicIsAlreadySignedWhichOnlyReadingItRefuses() {
        TransactionRequest request = read(TRANSFER, small());
        Input signed = Input.of(request.attach(Fixtures.watched(HUB.network(), Fixtures.SENDER), new byte[64])
                .text());

        assertThat(Fixtures.chain().open(signed, small())).isEqualTo(Reading.AlreadySigned.TRANSACTION);
        assertThat(codeOf(() -> Fixtures.chain().read(signed, small()))).isEqualTo("already-signed");
        assertThat(Fixtures.chain().open(Input.of(TRANSFER), small())).isInstanceOf(Reading.Signable.class);
    }

    @Test
    void takesTheMetadataThatTxwrapperEncloses() {
        ObjectNode json = signerPayload().put("metadataRpc", Hex.of(SmallRuntime.ASSET_HUB.metadata()));
        assertThat(read(Json.compact(json), Options.NONE).payload()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            signedExtensions | ["CheckNonce"]   | wrong-extensions
            version          | 5                | unsupported
            mode             | 2                | malformed
            metadataHash     | "0x00"           | malformed
            nonce            | -1               | malformed
            nonce            | 4294967296       | malformed
            tip              | 1.5              | malformed
            assetId          | "0x0001"         | undecodable
            assetId          | "0x01"           | undecodable
            blockHash        | "0x00"           | malformed
            """)
    void refusesAFieldThatCannotBeSignedAsGiven(String field, String value, String code) {
        String json = Json.compact(signerPayload().set(field, Json.parse(value)));
        assertThat(codeOf(() -> read(json, small()))).isEqualTo(code);
    }

    @Test
    void addsTheDigestThatModeOneLacksWithoutCallingItASwitch() {
        TransactionRequest fromJson = read(Json.compact(signerPayload().put("mode", 1)), small());
        String payload = Hex.of(fromJson.withProof().payload().bytes());
        TransactionRequest fromHex = read(payload.substring(0, payload.length() - 66) + "00", small());

        assertThat(List.of(fromJson, fromHex)).allSatisfy(request -> {
            assertThat(request.payload()).isEqualTo(expected);
            assertThat(Fixtures.hazardCodes(request.review(Viewpoint.UNKNOWN)))
                    .contains("digest-added")
                    .doesNotContain("mode-switched");
        });
    }

    @ParameterizedTest
    @CsvSource({"0002043205011f", "0100", "02010903"})
    void readsAFeeAssetAlikeWithAndWithoutItsOptionByte(String location) {
        byte[] bare = read(Json.compact(signerPayload().put("assetId", "0x" + location)), small())
                .payload();

        assertThat(bare)
                .isEqualTo(read(Json.compact(signerPayload().put("assetId", "0x01" + location)), small())
                        .payload())
                .isNotEqualTo(expected);
    }

    @Test
    void saysThatAFeeAssetMustBeALocation() {
        assertThat(Reviews.refusal(() -> read(Json.compact(signerPayload().put("assetId", "0x000007c0")), small())))
                .hasMessageContaining("takes a location");
    }

    @Test
    void asksForWhatCallDataLacksOneFieldAtATime() {
        List<String> asked = new ArrayList<>();
        Options options = Options.NONE;
        for (int step = 0; step < 5; step++) {
            Options soFar = options;
            String field = Reviews.refusal(() -> read(TRANSFER, soFar)).field().orElseThrow();
            asked.add(field);
            options = new Options(
                    HUB.network(),
                    field.equals("metadata")
                            ? options.values().withFiles(field, small().values().files(field))
                            : options.values().with(field, small().values().exact(field)));
        }
        assertThat(asked).containsExactly("network", "metadata", "nonce", "block-number", "block-hash");
        assertThat(read(TRANSFER, options).payload()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"64,4501", "0x4501,4501", "IMMORTAL,00", "4096,4b25"})
    void takesAnEraAsAPeriodOrItsBytes(String typed, String encoded) {
        assertThat(read(TRANSFER, small("era", typed))
                        .withProof()
                        .payload()
                        .extensions()
                        .era()
                        .bytes())
                .isEqualTo(HEX.parseHex(encoded));
    }

    @ParameterizedTest
    @ValueSource(strings = {"100", "8192", "2", "soon", "0x41"})
    void refusesAnEraThatWouldNotStartAtTheGivenBlock(String typed) {
        assertThat(Reviews.refusal(() -> read(TRANSFER, small("era", typed))).field())
                .hasValue("era");
    }

    @Test
    void aLinkToAKnownNodeNamesItsNetworkAndAnyOtherIsPointedOut() {
        String link = "https://polkadot.js.org/apps/?rpc=%s#/extrinsics/decode/0x" + TRANSFER;
        assertThat(codeOf(() -> read(link.formatted("wss%3A%2F%2Fkusama-rpc.publicnode.com"), small())))
                .isEqualTo("wrong-network");
        assertThat(Fixtures.hazardCodes(Fixtures.review(link.formatted("wss%3A%2F%2Fnode.example"))))
                .containsExactly("link-network");
    }

    @Test
    @Timeout(20)
    void refusesTypesThatNeverEndAndThoseThatTheLedgerCannotRead() {
        Map<String, String> codes = Map.of(
                "6300feffffff",
                "unsupported",
                "6301",
                "unsupported",
                "6302",
                "too-large",
                "6303",
                "too-large",
                "63040461",
                "unsupported",
                "630500",
                "unsupported",
                "2802feffffff",
                "malformed",
                "280204".repeat(40) + TRANSFER,
                "too-large",
                "0000" + SmallRuntime.compact(16_000) + "61".repeat(16_000),
                "too-large",
                "00".repeat(1 << 20),
                "too-large");
        codes.forEach(
                (call, code) -> assertThat(codeOf(() -> read(call, small()))).isEqualTo(code));
    }

    @Test
    void refusesARuntimeThatSignsDataOfUnknownMeaning() {
        Values values = new SmallRuntime("statemint", 1, 0, 15, false, "CheckMoonPhase").values();
        assertThat(Reviews.refusal(() -> read(TRANSFER, new Options(null, values))))
                .hasMessageContaining("CheckMoonPhase");
    }
}
