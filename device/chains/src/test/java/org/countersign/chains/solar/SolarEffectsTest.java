package org.countersign.chains.solar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Total;
import org.countersign.chains.review.Warning;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.solar.codec.TransactionBytes;
import org.countersign.chains.solar.compose.SolarForm;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SolarEffectsTest {
    private static final Chain SOLAR = new SolarChain();
    private static final Account FROM = SolarFormTest.FROM;
    private static final Values NONCE = Values.NONE.with("nonce", "1");

    /** The address of the hash whose bytes are all this number; 0 stands for the sender. */
    private static String address(int number) {
        byte[] bytes = new byte[21];
        Arrays.fill(bytes, (byte) number);
        bytes[0] = 0x3f;
        return number == 0 ? FROM.address() : Base58.encodeChecked(bytes);
    }

    private static Review compose(SolarForm form, Values values) {
        return SolarFormTest.compose(form, values).review(Viewpoint.UNKNOWN);
    }

    private static Review transfer(List<Transaction.Payment> payments) {
        Transaction transaction = new Transaction(
                SolarNetwork.MAINNET,
                1,
                FROM.publicKeyBytes(),
                50_000_000,
                new byte[0],
                new Transaction.Transfer(payments));
        return SOLAR.read(Input.of(HexFormat.of().formatHex(TransactionBytes.write(transaction))), Options.NONE)
                .review(Viewpoint.UNKNOWN);
    }

    @Provide
    Arbitrary<List<Transaction.Payment>> payments() {
        Arbitrary<Transaction.Payment> payment = Combinators.combine(
                        Arbitraries.integers().between(0, 200),
                        Arbitraries.longs().between(1, Long.MAX_VALUE))
                .as((number, amount) -> new Transaction.Payment(address(number), amount));
        return Arbitraries.oneOf(
                payment.list().ofMinSize(1).ofMaxSize(5),
                payment.list().ofMinSize(6).ofMaxSize(127));
    }

    @Property(seed = "13")
    void totalsAndRecipientsAreThoseOfThePaymentsHoweverMany(@ForAll("payments") List<Transaction.Payment> payments) {
        List<Transaction.Payment> toOthers = payments.stream()
                .filter(payment -> !payment.recipient().equals(FROM.address()))
                .toList();
        BigInteger leaving = toOthers.stream()
                .map(payment -> BigInteger.valueOf(payment.amount()))
                .reduce(BigInteger.ZERO, BigInteger::add);
        Amount total = Amount.exactly(leaving, Denomination.coin(FROM.network().coin()));
        List<String> everyone =
                payments.stream().map(Transaction.Payment::recipient).toList();

        Review review = transfer(payments);

        assertThat(review.effects().of(Kind.PAY))
                .map(effect -> new Transaction.Payment(
                        effect.to().name(), effect.amount().units().longValueExact()))
                .isEqualTo(payments);
        assertThat(review.effects().totals())
                .isEqualTo(
                        toOthers.isEmpty()
                                ? List.of()
                                : List.of(new Total(Party.account(FROM.address()), Total.Direction.OUT, total)));
        assertThat(review.recipients())
                .isEqualTo(toOthers.stream()
                        .map(Transaction.Payment::recipient)
                        .distinct()
                        .toList());
        assertThat(toOthers.isEmpty() || review.summary().contains(total.text()))
                .as(review.summary())
                .isTrue();
        assertThat(Reviews.warningCodes(review).contains("pays-self")).isEqualTo(everyone.contains(FROM.address()));
        assertThat(Reviews.warningCodes(review).contains("repeated-recipient"))
                .isEqualTo(Set.copyOf(everyone).size() < everyone.size());
    }

    @Test
    void leadsWithTheTotalOfAFewPayments() {
        Review review = transfer(List.of(
                new Transaction.Payment(address(1), 100_000_000), new Transaction.Payment(address(2), 250_000_000)));

        assertThat(review.summary())
                .isEqualTo("Send 3.5 SXP in all: 1 SXP to " + address(1) + " and 2.5 SXP to " + address(2) + ".");
        assertThat(review.warnings()).isEmpty();
    }

    @Test
    void countsABurnAsLeavingForNobody() {
        Review review = compose(SolarForm.BURN, NONCE.with("amount", "3"));

        assertThat(review.summary()).isEqualTo("Burn 3 SXP.");
        assertThat(review.effects().totals())
                .map(total -> total.amount().text())
                .containsExactly("3 SXP");
        assertThat(review.recipients()).isEmpty();
        assertThat(review.effects().of(Kind.PAY).get(0).warnings())
                .map(Warning::code)
                .containsExactly("burn");
    }

    @Test
    void namesEveryProducerOfAVoteAndMovesNothing() {
        Review review = compose(
                SolarForm.VOTE,
                NONCE.with("votes.0.producer", "alpha")
                        .with("votes.1.producer", "bravo")
                        .with("memo", "hello"));

        assertThat(review.summary()).isEqualTo("Vote for 2 block producers.");
        assertThat(review.effects().of(Kind.OTHER))
                .map(Effect::text)
                .containsExactly("Vote for alpha (50%), bravo (50%).", "Attach the public memo \"hello\".");
        assertThat(review.effects().totals()).isEmpty();
    }

    @Test
    void hangsAHighFeeOnTheFee() {
        Review review = compose(SolarForm.CANCEL_VOTE, NONCE.with("fee", "10"));

        assertThat(review.summary()).isEqualTo("Cancel this account's vote.");
        assertThat(review.effects().of(Kind.FEE).get(0).warnings())
                .extracting(Warning::code, Warning::severity)
                .containsExactly(tuple("high-fee", Warning.Severity.DANGER));
    }

    @Test
    void findsTheAccountThatAMessageGivesPermissionTo() {
        byte[] message = ("I authorize " + address(1) + " to vote for me.").getBytes(UTF_8);
        Review review = SOLAR.message(message, Options.NONE).review(new Viewpoint(FROM, null));

        assertThat(review.effects().all()).map(Effect::kind).containsExactly(Kind.GRANT);
        assertThat(review.recipients()).containsExactly(address(1));
    }

    @TestFactory
    Stream<DynamicTest> everyTransactionHasItsEffectsAndItsFeeSignedOrNot() {
        return Vectors.each("solar/transactions.json", vector -> {
            Input unsigned = Input.of(Vectors.text(vector, "input"));
            Input signed = Input.of(Vectors.text(vector, "signed"));
            Options options = Options.on(SOLAR.network(Vectors.text(vector, "network")));
            Effects effects = SOLAR.open(unsigned, options)
                    .request()
                    .review(Viewpoint.UNKNOWN)
                    .effects();

            assertThat(effects.signer()).isEqualTo(Party.account(Vectors.text(vector, "sender")));
            assertThat(effects.all()).hasSizeGreaterThan(1).noneMatch(effect -> effect.kind() == Kind.UNKNOWN);
            assertThat(effects.of(Kind.FEE))
                    .map(fee -> fee.amount().units().toString())
                    .containsExactly(signed.json().path("fee").asText());
            assertThat(SOLAR.verify(signed, options).review().effects()).isEqualTo(effects);
            assertThat(SOLAR.open(signed, options)).isInstanceOf(Reading.AlreadySigned.class);
        });
    }
}
