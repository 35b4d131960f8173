package org.countersign.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.files.RecipientList;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;

/** The readers of recipient lists, accounts and contacts. */
final class RecordParsers {
    private static final String SOLAR = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";
    private static final String STELLAR = "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B";
    private static final String POLKADOT = "5FXeJWGAwR7qfs6nq6yR7qmEhuqBBfRsz6Z6EpgECrhGvszT";

    private RecordParsers() {}

    static Map<String, Parsers.Parser> all(Chains chains) {
        Map<String, Parsers.Parser> parsers = new LinkedHashMap<>();
        parsers.put(
                "recipients",
                new Parsers.Parser(
                        bytes -> pay(chains.byId("stellar"), bytes),
                        List.of(
                                utf8("Wages\nname,address,amount,asset,issuer,memo_id\nAna," + STELLAR
                                        + ",1.2505E+03,USDC," + STELLAR + ",7"),
                                utf8("to;Amount (XLM);memo;memo type;network;from\n" + STELLAR + ";1,5;a;text;public;"
                                        + STELLAR))));
        parsers.put(
                "records",
                new Parsers.Parser(
                        bytes -> ImportedRecords.read(bytes, null, chains),
                        List.of(
                                utf8("[{'address':'" + POLKADOT + "','isFavorite':true,'name':'Ana'}]"),
                                utf8("{'meta':{'count':1},'wallets':[{'username':'ana','address':'" + SOLAR
                                        + "','balance':{'SXP':1}}]}"),
                                utf8(
                                        "{'format':'countersign-accounts','version':1,'demo':true,'accounts':[{'name':'Ana','chain':'stellar',"
                                                + "'network':'public','address':'" + STELLAR
                                                + "','path':'m/44h/148h/0h','scheme':'ed25519',"
                                                + "'publicKey':'9a222500cf47b03d05edec04ed3294cece1de727ccadb401f47d6b4b230e81a0'}]}"),
                                ("name,address\n\u0418\u0432\u0430\u043d \u041f\u0435\u0442\u0440\u043e\u0432," + SOLAR)
                                        .getBytes(Charset.forName("windows-1251")),
                                ("name,address,memo_id\n\u5c71\u7530\u592a\u90ce," + STELLAR + ",7")
                                        .getBytes(Charset.forName("Shift_JIS")))));
        return parsers;
    }

    /** As far as the transactions, since a row's asset and memo are checked only there. */
    private static void pay(Chain chain, byte[] list) {
        Network network = chain.networks().get(0);
        Account from = SavedAccount.watched(chain, network, STELLAR, "").account(chain);
        Form form = chain.forms(network).get(0);
        List<Map<String, String>> rows =
                RecipientList.read(list, null, chain, from, form, Values.NONE).rows();
        Map<String, String> typed = new HashMap<>(Map.of("sequence", "1"));
        for (int row = 0; row < rows.size(); row++) {
            int number = row;
            rows.get(row).forEach((column, text) -> typed.put(Field.cell(Field.PAYMENTS, number, column), text));
        }
        form.compose(Values.of(typed), from, null);
    }

    private static byte[] utf8(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }
}
