package org.countersign.app.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.app.online.solar.FakeSolar.RECIPIENT;
import static org.countersign.app.online.solar.FakeSolar.SENDER;
import static org.countersign.app.online.solar.SolarRecords.transfer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.online.constellation.FakeConstellation;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.solar.SolarRecords;
import org.countersign.app.online.stellar.FakeHorizon;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Chain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ActivityTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final FakeNode node = session.goOnline();

    private List<String> activity(String chainId, String address) {
        Chain chain = session.chains.byId(chainId);
        return session.mode.connect().activity(chain, chain.network("testnet"), address).orElseThrow().stream()
                .map(each -> String.join(
                                " ",
                                each.direction().name(),
                                String.valueOf(each.units()),
                                each.coin().ticker(),
                                each.counterparty(),
                                each.issuer(),
                                each.memo())
                        .replaceAll(" +", " ")
                        .strip())
                .toList();
    }

    @Test
    void readsEachKindOfHorizonPaymentFromTheAccountsSide() {
        new FakeHorizon(node);
        String me = FakeHorizon.SENDER;
        String records = Stream.of(
                        "'type':'payment','from':'GA','to':'ME','amount':'1.5000000','asset_type':'credit_alphanum4','asset_code':'XLM','asset_issuer':'GI','transaction':{'memo':'hi'}",
                        "'type':'path_payment_strict_send','from':'ME','to':'GA','amount':'9.0000000','asset_type':'credit_alphanum4','asset_code':'USD','asset_issuer':'GI','source_amount':'2.0000000','source_asset_type':'native'",
                        "'type':'create_account','funder':'GA','account':'ME','starting_balance':'1.0000000'",
                        "'type':'account_merge','account':'GA','into':'ME'",
                        "'type':'invoke_host_function','asset_balance_changes':[{'type':'transfer','from':'CA','to':'ME','amount':'0.0000001','asset_type':'native'}]",
                        "'type':'something_new'")
                .map(fields -> "{'created_at':'2026-01-14T10:00:00Z'," + fields.replace("ME", me) + "}")
                .collect(Collectors.joining(","));
        node.on("GET /accounts/" + me + "/payments\\?order=desc.*", "{'_embedded':{'records':[" + records + "]}}");

        assertThat(activity("stellar", me))
                .containsExactly(
                        "IN 15000000 XLM GA GI hi",
                        "OUT 20000000 XLM GA",
                        "IN 10000000 XLM GA",
                        "IN null XLM GA",
                        "IN 1 XLM CA",
                        "OTHER null XLM");
    }

    @Test
    void countsOnlyTheAccountsOwnPartOfASolarTransfer() {
        new FakeSolar(node);
        SolarRecords.list(
                node,
                SENDER,
                transfer(RECIPIENT, SENDER, 5, "pay").replace("[", "[{'amount':'99','recipientId':'DOther'},"),
                transfer(SENDER, SENDER, 7, ""),
                "{'type':2,'typeGroup':2,'timestamp':{'unix':1}}");

        assertThat(activity("solar", SENDER))
                .containsExactly("IN 5 tSXP " + RECIPIENT + " pay", "SELF 7 tSXP", "OTHER null tSXP");
    }

    @Test
    void readsConstellationsExplorer() {
        String me = FakeConstellation.SENDER;
        assertThat(activity("constellation", me)).isEmpty();
        node.on(
                "GET /addresses/" + me + "/transactions\\?limit=25",
                "{'data':[{'source':'DAG1','destination':'" + me
                        + "','amount':12,'timestamp':'2026-01-14T10:00:00.123Z'}]}");

        assertThat(activity("constellation", me)).containsExactly("IN 12 DAG DAG1");
    }

    @Test
    void refusesAListThatItCannotRead() {
        new FakeSolar(node);
        SolarRecords.list(node, SENDER, transfer(RECIPIENT, SENDER, -5, ""));
        assertThatThrownBy(() -> activity("solar", SENDER)).isInstanceOf(NodeException.class);
        node.on("GET /wallets/.*/transactions.*", "{}");
        assertThatThrownBy(() -> activity("solar", SENDER)).isInstanceOf(NodeException.class);
    }
}
