package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipientListTest {
    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private static final String SENDER = "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B";
    private static final Map<String, String> NAMES = Map.of(
            "@A", "GASVB44NJGUEA4MI3RLXB4I7SY2NQQHV53NZGPMB4YAA7M5LDKCZ5UQJ",
            "@B", "GCIJPYM3C6K6IUYRMI7UGT4ZZS5CGHQW6FBTRFL2AH4A6KP2PVAQ3LM3",
            "@I", "GCH4SKVAA6GRB6CCFPQYSNKJSMPDJ646T2SQ2XMWJDJ7EQZ5JHIJMLPF",
            "@S", "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF",
            "@P", "5FXeJWGAwR7qfs6nq6yR7qmEhuqBBfRsz6Z6EpgECrhGvszT",
            "@D", "DAG82wjMTR7Sx6FeffUZWKecPeBnkVHFBqx9VU2z",
            "@F", SENDER);

    private static byte[] spelled(String template) {
        String text = template.replace('~', '\n');
        for (Map.Entry<String, String> name : NAMES.entrySet()) {
            text = text.replace(name.getKey(), name.getValue());
        }
        return text.getBytes(UTF_8);
    }

    private static RecipientList.Rows read(String chainId, byte[] list, Map<String, String> typed) {
        Chain chain = CHAINS.byId(chainId);
        Network network = chain.networks().get(0);
        Account from = SavedAccount.watched(chain, network, SENDER, "").account(chain);
        return RecipientList.read(list, null, chain, from, chain.forms(network).get(0), Values.of(typed));
    }

    /** Each row as its amount, asset, memo type and memo. */
    private static String rows(RecipientList.Rows read) {
        return read.rows().stream()
                .map(row -> Stream.of(Field.AMOUNT, Field.ASSET, Field.MEMO_TYPE, Field.MEMO)
                        .filter(row::containsKey)
                        .map(row::get)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("~"))
                .replace(NAMES.get("@I"), "@I");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stellar|address,amount,memo_id~@A,250,55501~@B,1,|250 id 55501~1",
                "stellar|address,amount,Memo (text),MemoID~@A,1,007,~@B,2,,007|1 text 007~2 id 007",
                "stellar|address,amount,memo,memo type~@A,1,7,MEMO_ID~@B,2,,none|1 id 7~2",
                "stellar|address,amount,Destination Tag~@A,1,7|1 7",
                "stellar|address,amount,asset_code,asset_issuer~@A,1,USDC,@I~@B,2,XLM,|1 USDC:@I~2 XLM",
                "stellar|address,amount,Currency~@A,1,USDC-@I~@B,2,native|1 USDC-@I~2 native",
                "stellar|address,Amount (USDC),issuer~@A,1,@I|1 USDC:@I",
                "stellar|address,amount due,network,from~@A,1,Stellar mainnet,@F|1",
                "stellar|address;amount~@A;1.2505E+03~@B;1,5E-05~@A;2.5e2|1250.5~0.000015~250",
                "solar|recipientId,amount,vendorField~@S,1,rent|1 rent",
                "solar|address,amount_sxp,memo_id~@S,1,7|1 SXP 7",
                "polkadot|address,amount,token,memo~@P,1.5,usdt,a~@P,2,DOT,|1.5 usdt a~2 DOT",
                "constellation|address,amount,asset,memo~@D,1,DAG,|1 DAG"
            })
    void usesWhatBearsOnThePayment(String chain, String list, String expected) {
        RecipientList.Rows read = read(chain, spelled(list), Map.of());
        assertThat(rows(read)).isEqualTo(expected);
        assertThat(read.notes()).isEqualTo(ReadingNotes.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stellar|address,amount,asset~@A,120,USDC|Line 2: This asks for \"USDC\"",
                "stellar|address,Amount (USDC)~@A,120|\"USDC\"",
                "stellar|address,USDC amount~@A,120|\"USDC\"",
                "stellar|address,amountUsdc~@A,120|\"Usdc\"",
                "stellar|address,Amount ($)~@A,120|\"$\"",
                "stellar|address,amount in stroops~@A,120|\"stroops\"",
                "stellar|Wallet,EURT~@A,120|\"EURT\"",
                "stellar|Payroll in USDC~address,amount~@A,120|Line 1 says \"USDC\"",
                "stellar|Memo: 55501~@A,120|Line 1 says \"Memo\"",
                "stellar|address,amount,W\u00e4hrung~@A,120,USDC|names the asset \"USDC\"",
                "stellar|address,Amount (XLM)~@A,1~address,Amount (USDC)~@B,2|Line 3:",
                "stellar|address,amount,asset~@A,1,USDC:@I~@B,2,|Line 3: The row names no asset",
                "stellar|address,Amount (XLM),asset~@A,1,USDC:@I|its amount is headed",
                "stellar|address,amount,reference~@A,1,55501|may hold memos",
                "stellar|address,amount,exchange memo~@A,1,55501|may hold memos",
                "stellar|address,amount,fee~@A,1,2|\"fee\" may change",
                "stellar|address,amount,Status~@A,1,paid|\"Status\" may change",
                "stellar|address,amount,~@A,12,5|Column 3 has no title",
                "stellar|@B,5~address,amount~@A,1|above the header",
                "stellar|address,amount,network~@A,1,testnet|is for \"testnet\"",
                "stellar|address,amount,from~@A,1,@B|to be paid from",
                "stellar|address,amount,memo_id,memo_text~@A,1,7,a|two memos",
                "stellar|address,amount,memo_id,memo_type~@A,1,7,text|two types",
                "stellar|address,amount,memo,memo_type~@A,1,,id|no memo",
                "stellar|address,amount,memo_id~@A,1,1.23457E+15|rounded",
                "stellar|address,amount~@A,1.23457E+11|may have rounded",
                "stellar|address,amount~@A,1.25E+03|may have rounded",
                "stellar|address,amount~@A,1E-08|more than 7 decimals",
                "solar|address,amount,asset~@S,1,USDT|the form pays SXP",
                "solar|address,amount,memo_hash~@S,1,ab|cannot be of the type",
                "polkadot|address,amount,asset~@P,1,KSM|It can pay DOT, USDT, USDC",
                "polkadot|address,amount,network~@P,1,Kusama|is for \"Kusama\"",
                "constellation|address,amount,token~@D,1,DOR|the form pays DAG",
                "constellation|address,amount,memo~@D,1,7|cannot carry one"
            })
    void refusesWhatItCannotUse(String chain, String list, String refusal) {
        assertThat(Reviews.refusal(() -> read(chain, spelled(list), Map.of()))).hasMessageContaining(refusal);
    }

    @Test
    void takesTheIssuerOfABareCodeFromTheForm() {
        assertThat(rows(read(
                        "stellar",
                        spelled("address,amount,asset~@A,120,USDC"),
                        Map.of("asset-code", "USDC", "asset-issuer", NAMES.get("@I")))))
                .isEqualTo("120 USDC");
    }

    @Test
    void listsWhatItIgnoresButNotWhatIsEmpty() {
        ReadingNotes notes = read(
                        "stellar", spelled("sep=,~December~,Name,address,amount,Note,fee~1,Ana,@A,5,thanks,"), Map.of())
                .notes();
        assertThat(notes.ignoredColumns()).containsExactly("column 1", "Name", "Note");
        assertThat(notes.ignoredLines()).containsExactly("December");
    }

    @Test
    void keepsTheLimitsOfRowsAndColumns() {
        assertThat(read("solar", spelled("address,amount~" + "@S,1~".repeat(CsvTable.MOST_ROWS)), Map.of())
                        .rows())
                .hasSize(CsvTable.MOST_ROWS);
        assertThat(Reviews.refusal(() ->
                        read("solar", spelled("address,amount~" + "@S,1~".repeat(CsvTable.MOST_ROWS + 1)), Map.of())))
                .hasMessageContaining("20000 rows");
        assertThat(Reviews.refusal(
                        () -> read("solar", spelled("address,amount" + ",x".repeat(100) + ",memo~@S,1"), Map.of())))
                .hasMessageContaining("100 columns");
    }

    @Provide
    Arbitrary<Mutations.Mutant> lists() {
        return Mutations.of(
                List.of(spelled("address,amount,asset,memo_id~@A,1.2505E+03,USDC:@I,55501~@B,3,USDC:@I,7")));
    }

    @Property(seed = "15", tries = 2000)
    void aDamagedListNeverPaysItsTokenAsLumens(@ForAll("lists") Mutations.Mutant mutant) {
        try {
            RecipientList.Rows read = read("stellar", mutant.changed(), Map.of());
            // A list that is cut short before its first asset no longer asks for one.
            if (new String(mutant.changed(), UTF_8).contains("USDC")) {
                assertThat(read.rows().get(0)).containsKey(Field.ASSET);
            }
            assertThat(read.rows())
                    .extracting(row -> row.get(Field.TO).toUpperCase(Locale.ROOT))
                    .isSubsetOf(NAMES.get("@A"), NAMES.get("@B"));
        } catch (InputException e) {
            assertThat(e.explanation().nextStep()).isNotBlank();
        }
    }

    @Property(seed = "16", tries = 500)
    void aNumberWithAllOfItsDigitsIsReadExactly(@ForAll @LongRange(min = 1, max = 99_999_999_999_999L) long units) {
        BigDecimal amount = BigDecimal.valueOf(units, 7);
        String digits = Long.toString(units);
        String written = digits.charAt(0)
                + (digits.length() > 1 ? "." + digits.substring(1) : "")
                + String.format(Locale.ROOT, "E%+03d", digits.length() - 8);
        assertThat(rows(read("stellar", spelled("@A," + written), Map.of())))
                .isEqualTo(amount.stripTrailingZeros().toPlainString());
    }
}
