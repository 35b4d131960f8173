package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.time.Clock;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.InputException;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportedRecordsTest {
    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private static final String SOLAR = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";
    private static final String OTHER_SOLAR = "SeFoyfZY2aqP7KzCmvy8P454hfRPdLbyXd";
    private static final String DOT = "5FXeJWGAwR7qfs6nq6yR7qmEhuqBBfRsz6Z6EpgECrhGvszT";
    private static final String STELLAR = "GASVB44NJGUEA4MI3RLXB4I7SY2NQQHV53NZGPMB4YAA7M5LDKCZ5UQJ";
    private static final String POLKADOT_JS = "[{'address':'" + DOT + "','isFavorite':true,'name':'Ana'}]";
    private static final String SOLAR_DESKTOP =
            "{'meta':{'count':3},'network':{'name':'Mainnet','token':'SXP'},'wallets':["
                    + "{'name':'Ana','address':'" + SOLAR + "','publicKey':'02ab','balance':{'SXP':1.5}},"
                    + "{'username':'forger','address':'" + OTHER_SOLAR + "'},{'address':'" + SOLAR + "'}]}";
    private static final String ACCOUNTS =
            "{'format':'countersign-accounts','version':1,'accounts':[{'name':'Ana','chain':'solar',"
                    + "'network':'mainnet','address':'" + SOLAR + "','origin':'ledger','nameImported':false}]}";

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    private static ImportedRecords read(byte[] content) {
        return ImportedRecords.read(content, null, CHAINS);
    }

    @Test
    void readsTheAddressBookOfPolkadotJs() {
        ImportedRecords read = read(json(POLKADOT_JS));
        assertThat(read.contacts()).containsExactly(new Contact("polkadot", "Ana", DOT, "", "", Origin.IMPORTED, true));
        assertThat(read.notes().ignoredColumns()).containsExactly("isFavorite");
    }

    @Test
    void readsSolarDesktopsWalletsWhetherOrNotTheyHaveNames() {
        ImportedRecords read = read(json(SOLAR_DESKTOP));
        assertThat(read.contacts()).extracting(Contact::name).containsExactly("Ana", "forger", SOLAR);
        assertThat(read.notes().ignoredColumns()).containsExactly("publicKey", "balance");
    }

    @Test
    void letsNoFileVouchForItsOwnNames() {
        assertThat(read(json(ACCOUNTS)).accounts())
                .extracting(SavedAccount::origin, SavedAccount::nameImported)
                .containsExactly(tuple(Origin.IMPORTED, true));
    }

    @Test
    void keepsAContactsTypedMemoAndRefusesAColumnThatMayBeOne() {
        assertThat(read(("name,address,memo_id\nExchange," + STELLAR + ",55501").getBytes(UTF_8))
                        .contacts())
                .extracting(Contact::memo, Contact::memoType)
                .containsExactly(tuple("55501", "id"));
        assertThat(Reviews.refusal(
                        () -> read(("name,address,reference\nExchange," + STELLAR + ",55501").getBytes(UTF_8))))
                .hasMessageContaining("may hold memos");
    }

    @Test
    void namesABadEntryAndKeepsTheLimitOfRows() {
        assertThat(Reviews.refusal(() -> read(json(POLKADOT_JS.replace("]", ",7]")))))
                .hasMessageContaining("Entry 2");
        String entry = "{'name':'a','address':'b'}";
        assertThat(Reviews.refusal(() -> read(json("[" + (entry + ",").repeat(CsvTable.MOST_ROWS) + entry + "]"))))
                .hasMessageContaining("20000 rows");
    }

    private static byte[] table(String charset, String... names) {
        return Stream.of(names)
                .map(name -> name + "," + SOLAR + "\n")
                .collect(Collectors.joining("", "name,address\n", ""))
                .getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,\u582a\u664b\u90b9\u8340,\u68d8\u6545\u4e56\u7cd5",
        "EUC-KR,\ubc29\uaebc\uc11d,\uc575\ubab2",
        "windows-1251,\u0418\u0432\u0430\u043d \u041f\u0435\u0442\u0440\u043e\u0432,\u0410\u0440\u0435\u043d\u0434\u0430",
        "KOI8-R,\u0418\u0432\u0430\u043d \u041f\u0435\u0442\u0440\u043e\u0432,\u0410\u0440\u0435\u043d\u0434\u0430",
        "IBM866,\u0418\u0432\u0430\u043d \u041f\u0435\u0442\u0440\u043e\u0432,\u0410\u0440\u0435\u043d\u0434\u0430",
        "GBK,\u5f20\u4f1f,\u623f\u4e1c",
        "Big5,\u9673\u5927\u6587,\u623f\u6771",
        "Shift_JIS,\u5c71\u7530\u592a\u90ce,\u5927\u5bb6\u3055\u3093",
        "EUC-JP,\u5c71\u7530\u592a\u90ce,\u5927\u5bb6\u3055\u3093",
        "EUC-KR,\uae40\ucca0\uc218,\uc9d1\uc8fc\uc778",
        "windows-1252,Jos\u00e9 M\u00fcller,Fran\u00e7oise",
        "windows-1252,Caf\u00e9 \u20ac Zo\u00eb,S\u00e3o Jo\u00e3o",
        "windows-1252,\u00c5ngstr\u00f6m,\u00de\u00f3r\u00f0ur \u00c6gisson"
    })
    void detectsTheEncodingOfTwoNames(String charset, String first, String second) {
        byte[] content = table(charset, first, second);
        assertThat(new String(content, Encodings.guess(content, Charset.forName("windows-1252"))))
                .contains(first, second);
    }

    @Test
    void obeysAChosenEncodingUnlessTheFileIsMarkedOrCannotBeInIt() {
        Charset central = Encodings.named("cp1250");
        ImportedRecords read = ImportedRecords.read(table("windows-1250", "\u0141ukasz"), central, CHAINS);
        assertThat(read.contacts().get(0).name()).isEqualTo("\u0141ukasz");
        assertThat(read.notes().codePage()).isEqualTo(central);
        assertThat(ImportedRecords.read(table("UTF-16", "\u0141ukasz"), central, CHAINS)
                        .contacts())
                .isEqualTo(read.contacts());
        assertThat(Reviews.refusal(() -> ImportedRecords.read(table("windows-1250", "\u0141ukasz"), UTF_8, CHAINS)))
                .hasMessageContaining("not valid UTF-8");
        assertThat(Encodings.OFFERED)
                .allMatch(name -> Encodings.named(name).name().equals(name));
    }

    @Test
    void readsUtf8PastAStrayByteAndJsonPastAComment() {
        byte[] content = table("UTF-8", "M\u00e2n\u00ee Si\u00e7n\u00fcl\u00f6", "Bo?");
        content[content.length - SOLAR.length() - 3] = (byte) 0xe9;
        assertThat(read(content).contacts().get(0).name()).isEqualTo("M\u00e2n\u00ee Si\u00e7n\u00fcl\u00f6");
        assertThat(read(json("// friends\n" + POLKADOT_JS)).contacts()).hasSize(1);
    }

    @Provide
    Arbitrary<Mutations.Mutant> files() {
        return Mutations.of(List.of(
                json(POLKADOT_JS), json(SOLAR_DESKTOP), json(ACCOUNTS), table("GBK", "\u5f20\u4f1f", "\u623f\u4e1c")));
    }

    @Property(seed = "17", tries = 2000)
    void aDamagedFileGivesOnlyItsOwnAddressesMarkedAsImportedOrOurOwnError(@ForAll("files") Mutations.Mutant mutant) {
        try {
            ImportedRecords read = read(mutant.changed());
            assertThat(read.contacts())
                    .allMatch(Contact::nameImported)
                    .extracting(Contact::address)
                    .isSubsetOf(SOLAR, OTHER_SOLAR, DOT);
            assertThat(read.accounts())
                    .allMatch(SavedAccount::nameImported)
                    .extracting(SavedAccount::address)
                    .isSubsetOf(SOLAR);
        } catch (InputException e) {
            assertThat(e.explanation().nextStep()).isNotBlank();
        }
    }
}
