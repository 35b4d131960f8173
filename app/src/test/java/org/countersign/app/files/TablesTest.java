package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.countersign.app.store.Contact;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private static final String A = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";
    private static final String B = "SeFoyfZY2aqP7KzCmvy8P454hfRPdLbyXd";

    private static List<String> payments(byte[] content) {
        Chain solar = CHAINS.byId("solar");
        Network network = solar.networks().get(0);
        return RecipientList.read(content, solar.keys(), network, network.coin()).stream()
                .map(payment -> payment.address() + "=" + payment.amount())
                .toList();
    }

    private static String spelled(String template) {
        return template.replace("@A", A).replace("@B", B);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "address,amount\n@A,12.5\n@B,1000\n",
                "@A,12.5\r\n@B,1000",
                "@A\t12,5\n@B\t1 000\n\n",
                "@A 12.5\n@B   1000",
                "sep=;\nPayroll, December;;\n;;\nNAME;Amount (SXP); Recipient Address \nJos\u00e9;12,5;@A\n;;\nBo;1.000,00;\u00a0@B\n",
                "Payroll\n\"@A\",\"12,5\"\r\"@B\",\"1,000.00\"",
                "```csv\nTo,Value\n@A,12.50 SXP\nTo,Value\n@B,1000\n```"
            })
    void readsRecipientsHoweverASpreadsheetSavedThem(String template) {
        for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
            assertThat(payments(spelled(template).getBytes(Charset.forName(charset))))
                    .containsExactly(A + "=1250000000", B + "=100000000000");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "address,amount~@A,12,5|Line 2 has more cells",
                "@A,12,5|Line 1: There is more than",
                "@A;1,000|could mean 1000 or 1",
                "@A;1.250~@B;0,5|Line 1: Other amounts have decimal commas",
                "@A;1~~@Bx;1|Line 3:",
                "SYNK;1~@B;1|Line 1:",
                "@A;1~Total;1|Line 2:",
                "address;amount;memo~@A;1;42|a memo belongs to a whole transaction",
                "address;amount;value~@A;1;2|two columns",
                "@A;0.000000001|more than 8 decimals"
            })
    void neverGuessesAtOrSkipsARow(String template, String refusal) {
        assertThat(Reviews.refusal(
                        () -> payments(spelled(template).replace('~', '\n').getBytes(UTF_8))))
                .hasMessageContaining(refusal);
    }

    @Test
    void refusesATableThatIsTooLong() {
        assertThat(Reviews.refusal(() ->
                        payments((A + ",1\n").repeat(CsvTable.MOST_ROWS + 1).getBytes(UTF_8))))
                .hasMessageContaining("20000 rows");
    }

    @Test
    void exportsContactsWithNoFormulaAndReadsThemBack() {
        List<Contact> contacts = Stream.of("=cmd|' /C calc'!A0", "+1", "-2", "@x", "'quoted", "Jos\u00e9, \"Pepe\"; Jr")
                .map(text -> new Contact("solar", text, A, text, ""))
                .toList();
        byte[] csv = ContactsCsv.write(contacts);

        assertThat(new String(csv, UTF_8)).doesNotContainPattern("(?m)(^|,)\"[=+@-]");
        assertThat(ContactsCsv.read(csv, CHAINS)).isEqualTo(contacts);
    }

    @Test
    void worksOutAContactsChainAndRefusesARoundedMemo() {
        assertThat(ContactsCsv.read(("Friends\nAddress;NAME\n" + A + ";Ana").getBytes(UTF_8), CHAINS))
                .containsExactly(new Contact("solar", "Ana", A, "", ""));
        assertThat(Reviews.refusal(() ->
                        ContactsCsv.read(("name,address,memo\nAna," + A + ",1.23457E+15").getBytes(UTF_8), CHAINS)))
                .hasMessageContaining("rounded");
    }

    @net.jqwik.api.Provide
    net.jqwik.api.Arbitrary<Mutations.Mutant> tables() {
        return Mutations.of(Stream.of("name;address;amount\n\"Ana\";@A;12,5\nBo;@B;3", "@A\t1\n@B\t2")
                .map(template -> spelled(template).getBytes(UTF_8))
                .toList());
    }

    @Property(seed = "6", tries = 1000)
    void aDamagedTableGivesOnlyItsOwnAddressesOrOurOwnError(@ForAll("tables") Mutations.Mutant mutant) {
        try {
            assertThat(payments(mutant.changed())).allMatch(payment -> payment.startsWith(A) || payment.startsWith(B));
            assertThat(ContactsCsv.read(mutant.changed(), CHAINS))
                    .extracting(Contact::address)
                    .isSubsetOf(A, B);
        } catch (InputException e) {
            assertThat(e.explanation().nextStep()).isNotBlank();
        }
    }
}
