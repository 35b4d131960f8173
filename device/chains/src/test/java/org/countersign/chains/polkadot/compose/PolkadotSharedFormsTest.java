package org.countersign.chains.polkadot.compose;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.countersign.chains.Account;
import org.countersign.chains.AccountControl;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.node.RuntimeGuide;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.ReferenceState;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolkadotSharedFormsTest {
    private static final PolkadotChain CHAIN = Fixtures.chain();
    private static final Network HUB = Fixtures.HUB.network();
    private static final Sharing SHARING = Sharing.of(CHAIN);
    private static final byte[] MADE_UP = SmallRuntime.ASSET_HUB.shared().metadata();

    @ParameterizedTest
    @MethodSource("org.countersign.chains.testing.polkadot.ReferenceState#runtimes")
    void composesTheBytesThatPolkadotJsDoes(Supplier<byte[]> runtime) {
        byte[] metadata = runtime.get();
        for (JsonNode vector : ReferenceState.cases("forms.json")) {
            List<Request> requests = compose(vector, metadata, Map.of());
            assertThat(requests).hasSize(1);
            assertThat(Fixtures.HEX.formatHex(
                            RuntimeGuide.payload(requests.get(0)).callBytes()))
                    .as(Vectors.text(vector, "name"))
                    .isEqualTo(Vectors.text(vector, "call"));
            assertThat(requests.get(0).review(Viewpoint.UNKNOWN).effects().of(Effect.Kind.UNKNOWN))
                    .isEmpty();
        }
    }

    @Test
    void derivesTheAddressesThatPolkadotJsDoesInAnyOrder() {
        for (JsonNode vector : ReferenceState.cases("multisigs.json")) {
            List<String> signers = new ArrayList<>(Vectors.texts(vector, "signers"));
            for (int turn = 0; turn < 2; turn++) {
                AccountControl.Multisig multisig =
                        new AccountControl.Multisig(vector.path("threshold").asInt(), signers);
                assertThat(SHARING.address(CHAIN.network(Vectors.text(vector, "network")), multisig))
                        .isEqualTo(Vectors.text(vector, "address"));
                Collections.reverse(signers);
            }
        }
    }

    @Test
    void aProposalSaysThatItPaysNothingYetAndTellsACoSignerWhatToApprove() {
        Request proposal = compose(vector("propose"), MADE_UP, Map.of()).get(0);
        Review review = proposal.review(Viewpoint.UNKNOWN);
        assertThat(review.summary())
                .startsWith("As a proposal for the multisig ")
                .contains("send 12.5 DOT to " + Fixtures.PAYEE);
        assertThat(Fixtures.hazardCodes(review)).containsExactly(Sharing.PROPOSAL);

        Sharing.Proposal found = SHARING.proposal(proposal).orElseThrow();
        assertThat(found.sender()).isEqualTo(Fixtures.SENDER);
        assertThat(found.approval().from()).isEqualTo(canonical(Vectors.text(vector("propose"), "from")));
        assertThat(found.approval().values())
                .containsOnlyKeys("call", "call-hash", "max-ref-time", "max-proof-size")
                .allSatisfy((field, value) -> assertThat(value)
                        .isEqualTo(vector("approve").at("/values/" + field).asText()));
        assertThat(SHARING.proposal(
                        compose(vector("pay as a proxy"), MADE_UP, Map.of()).get(0)))
                .isEmpty();
    }

    @Test
    void anApprovalNeedsTheWholeCallOfThatHash() {
        String call = vector("approve").at("/values/call").asText();
        assertThat(refusal("approve", Map.of("call", ""))).isEqualTo("call: missing-value");
        assertThat(refusal("approve", Map.of("call", call.replace("abab", "abac"))))
                .isEqualTo("call: wrong-call");
        assertThat(refusal("approve", Map.of("call", call + "00", "call-hash", "")))
                .isEqualTo("call: malformed");
        assertThat(refusal("approve", Map.of("timepoint", ""))).isEqualTo("timepoint: missing-value");
        assertThat(refusal("approve", Map.of("timepoint", "12"))).isEqualTo("timepoint: bad-timepoint");
        assertThat(refusal("approve", Map.of("max-proof-size", ""))).isEqualTo("max-proof-size: missing-value");
        assertThat(refusal("approve", Map.of("signer", Fixtures.PAYEE))).isEqualTo("signer: not-a-signer");
        assertThat(refusal("approve", Map.of("signer", ""))).isEqualTo("signer: missing-value");
    }

    @Test
    void refusesWhatTheRuntimeDoesNotHave() {
        assertThat(refusal("add a proxy", Map.of("proxy-type", "Banker"))).isEqualTo("proxy-type: bad-choice");
        assertThat(refusal("abstain", Map.of("conviction", "2"))).isEqualTo("conviction: bad-choice");
    }

    @Test
    void aLongListBecomesSeveralProposalsButNeverTwoEqualOnes() {
        Map<String, String> rows = new HashMap<>();
        for (int row = 0; row < 120; row++) {
            rows.put(Field.cell(Field.PAYMENTS, row, Field.TO), Fixtures.PAYEE);
            rows.put(Field.cell(Field.PAYMENTS, row, Field.AMOUNT), Integer.toString(row + 1));
        }
        List<Request> proposals = compose(vector("propose"), MADE_UP, rows);
        assertThat(proposals)
                .hasSizeGreaterThan(1)
                .allMatch(request -> SHARING.proposal(request).isPresent());
        assertThat(proposals.stream()
                        .mapToInt(request -> request.review(Viewpoint.UNKNOWN)
                                .effects()
                                .payments()
                                .size())
                        .sum())
                .isEqualTo(120);

        assertThat(proposals.get(0).review(Viewpoint.UNKNOWN).summary()).startsWith("As a proposal, have ");

        rows.replaceAll((key, text) -> key.endsWith(Field.AMOUNT) ? "1" : text);
        assertThat(refusal("propose", rows)).isEqualTo(": repeated-proposal");
    }

    @Test
    void anAccountWhoseKeyIsKnownCanStillSignForItself() {
        Account own = new Account(CHAIN.keys().key(HUB, null, null), "ab".repeat(32), Fixtures.PAYEE);
        Form form = SHARING.forms(HUB, new SharedAccount(Fixtures.PAYEE, Fixtures.SENDER, null, List.of(own)))
                .get(0);
        Values values = SmallRuntime.terms()
                .withFiles("metadata", List.of(MADE_UP))
                .with("payments.0.to", Fixtures.SENDER)
                .with("payments.0.amount", "1");
        assertThat(RuntimeGuide.payload(form.compose(values, own, null).get(0))
                        .call()
                        .id())
                .isEqualTo("Balances.transfer_keep_alive");
        assertThat(RuntimeGuide.payload(form.compose(values.with("signer", Fixtures.SENDER), own, null)
                                .get(0))
                        .call()
                        .id())
                .isEqualTo("Proxy.proxy");
    }

    private static String refusal(String name, Map<String, String> changes) {
        InputException refusal = Reviews.refusal(() -> compose(vector(name), MADE_UP, changes));
        return refusal.field().orElse("") + ": " + refusal.explanation().code();
    }

    private static JsonNode vector(String name) {
        return ReferenceState.cases("forms.json").stream()
                .filter(each -> Vectors.text(each, "name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Request> compose(JsonNode vector, byte[] metadata, Map<String, String> changes) {
        String from = canonical(Vectors.text(vector, "from"));
        JsonNode described = vector.path("multisig");
        AccountControl.Multisig multisig = described.isMissingNode()
                ? null
                : new AccountControl.Multisig(
                        described.path("threshold").asInt(),
                        Vectors.texts(described, "signers").stream()
                                .map(PolkadotSharedFormsTest::canonical)
                                .toList());
        String proxy = vector.has("proxy") ? canonical(Vectors.text(vector, "proxy")) : null;
        List<Form> forms = proxy == null && multisig == null
                ? CHAIN.forms(HUB)
                : SHARING.forms(HUB, new SharedAccount(from, proxy, multisig, List.of()));
        Map<String, String> texts = new HashMap<>();
        vector.path("values").forEachEntry((field, value) -> texts.put(field, value.asText()));
        texts.putAll(changes);
        Values values = SmallRuntime.terms().withFiles("metadata", List.of(metadata));
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            values = values.with(entry.getKey(), entry.getValue());
        }
        return forms.stream()
                .filter(form -> form.id().equals(Vectors.text(vector, "form")))
                .findFirst()
                .orElseThrow()
                .compose(values, Fixtures.watched(HUB, from), null);
    }

    private static String canonical(String address) {
        return CHAIN.keys().canonical(HUB, address);
    }
}
