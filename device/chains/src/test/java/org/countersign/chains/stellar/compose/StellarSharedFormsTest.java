package org.countersign.chains.stellar.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.Fixtures.PUBLIC;
import static org.countersign.chains.stellar.Fixtures.STELLAR;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.chains.Quorum;
import org.countersign.chains.Request;
import org.countersign.chains.SigningRule;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.StellarCosigning;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StellarSharedFormsTest {
    private static String compose(String form, Map<String, String> values, Fixtures.Person from) {
        List<Request> requests = STELLAR.forms(PUBLIC.network()).stream()
                .filter(each -> each.id().equals(form))
                .findFirst()
                .orElseThrow()
                .compose(Values.of(values), from.account(), null);
        assertThat(requests).hasSize(1);
        return requests.get(0).unsigned();
    }

    @TestFactory
    Stream<DynamicTest> givesTheReferenceLibrarysBytes() throws IOException {
        return Json.parse(Files.readString(Vectors.compact("stellar/forms.json")))
                .path("cases")
                .valueStream()
                .map(vector -> DynamicTest.dynamicTest(Vectors.text(vector, "name"), () -> {
                    Map<String, String> values = new HashMap<>();
                    vector.path("values").forEachEntry((id, value) -> values.put(id, value.asText()));
                    Fixtures.Person from = Vectors.text(vector, "from").equals(ANN.toString()) ? ANN : CAT;
                    assertThat(compose(Vectors.text(vector, "form"), values, from))
                            .isEqualTo(Vectors.text(vector, "envelope"));
                }));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ANN=1 | 0,0,0 | signers.0.signer:ANN signers.0.weight:0 | locks-out",
                "ANN=1 | 0,0,0 | high-threshold:2 | locks-out",
                "ANN=1 | 0,0,0 | low-threshold:2 | locks-out",
                "ANN=1,BOB=1 | 1,1,2 | signers.0.signer:BOB signers.0.weight:0 | locks-out",
                "ANN=1,BOB=5 | 1,4,1 | signers.0.signer:BOB signers.0.weight:2 | locks-out",
                "ANN=1 | 0,0,0 | signers.0.signer:BOB signers.0.weight:0 | not-a-signer",
                "ANN=1 | 0,0,0 | signers.0.signer:BOB signers.0.weight:256 | out-of-range",
                "ANN=1 | 0,0,0 | signers.0.signer:BOB signers.0.weight:1 signers.1.signer:BOB signers.1.weight:2 | repeated-signer",
                "ANN=1 | 0,0,0 | memo-type:none | missing-value",
                "'' | 0,0,0 | low-threshold:1 | missing-value",
                "ANN=1 | '' | low-threshold:1 | missing-value",
                "BOB=1 | 0,0,0 | low-threshold:1 | missing-value",
                "ANN=1,ANN=2 | 0,0,0 | low-threshold:1 | malformed",
                "ANN=1 | 0,0 | low-threshold:1 | malformed"
            })
    void refusesChangesOfSigners(String signers, String thresholds, String changes, String code) {
        Map<String, String> values =
                new HashMap<>(Map.of("sequence", "7", "present-signers", signers, "present-thresholds", thresholds));
        Stream.of(changes.split(" ")).forEach(change -> values.put(change.split(":")[0], change.split(":")[1]));
        values.replaceAll((id, text) ->
                text.replace("ANN", "\0").replace("BOB", BOB.toString()).replace("\0", ANN.toString()));
        assertThat(Fixtures.code(() -> compose("signers", values, ANN))).isEqualTo(code);
    }

    @Test
    void neverSplitsAChangeOfSigners() {
        Map<String, String> values =
                new HashMap<>(Map.of("sequence", "7", "present-signers", ANN + "=1", "present-thresholds", "0,0,0"));
        for (int row = 0; row < 20; row++) {
            values.put("signers." + row + ".signer", new Fixtures.Person("signer " + row).toString());
            values.put("signers." + row + ".weight", "1");
        }
        assertThat(Fixtures.code(() -> compose("signers", values, ANN))).isEqualTo("too-large");
    }

    @Test
    void refusesAFeeBumpThatCannotWork() {
        String unsigned = Fixtures.payments(1);
        assertThat(Fixtures.code(() -> compose("fee-bump", Map.of("transaction", unsigned), ANN)))
                .isEqualTo("not-signed");
        assertThat(Fixtures.code(() ->
                        compose("fee-bump", Map.of("transaction", ANN.sign(unsigned, Fixtures.TESTNET)), ANN)))
                .isEqualTo("bad-existing-signature");
        assertThat(Fixtures.code(() -> compose(
                        "fee-bump", Map.of("transaction", ANN.sign(unsigned, PUBLIC), "fee", "0.0000099"), ANN)))
                .isEqualTo("out-of-range");
    }

    @ParameterizedTest
    @CsvSource({"claim, 1", "payment, 2", "signers, 3"})
    void eachOperationNeedsItsOwnThreshold(String form, long needed) {
        String unsigned = compose(
                form,
                Map.of(
                        "sequence",
                        "7",
                        "balance-id",
                        "ab".repeat(32),
                        "payments.0.to",
                        BOB.toString(),
                        "payments.0.amount",
                        "1",
                        "present-signers",
                        ANN + "=1",
                        "present-thresholds",
                        "0,0,0",
                        "low-threshold",
                        "1"),
                ANN);
        List<SigningRule> rules = List.of(new SigningRule(
                ANN.toString(),
                Map.of("low", 0L, "medium", 2L, "high", 3L),
                Map.of(ANN.toString(), 1L, BOB.toString(), 1L)));
        String signed = ANN.sign(CAT.sign(BOB.sign(unsigned, PUBLIC), PUBLIC), PUBLIC);
        Quorum quorum =
                new StellarCosigning().quorum(PUBLIC.network(), signed, rules).orElseThrow();
        assertThat(quorum.approvals().get(0).needed()).isEqualTo(needed);
        assertThat(quorum.approvals().get(0).weight()).isEqualTo(2);
        assertThat(quorum.strangers()).isEqualTo(1);
        String bobs = BOB.sign(unsigned, PUBLIC);
        assertThat(StellarCosigning.withoutSurplus(PUBLIC.network(), signed, rules))
                .isEqualTo(List.of(bobs, ANN.sign(bobs, PUBLIC), signed).get((int) needed - 1));
    }
}
