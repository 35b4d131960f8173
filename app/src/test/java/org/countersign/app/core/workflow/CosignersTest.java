package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.countersign.app.core.Intake;
import org.countersign.app.online.Status;
import org.countersign.app.store.Contact;
import org.countersign.chains.Account;
import org.countersign.chains.Request;
import org.countersign.chains.SigningRule;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Stellar account of Ann's that needs two of Ann, Bob and Cat. */
class CosignersTest {
    @TempDir
    Path folder;

    @AutoClose
    private Computer computer;

    private Cosigners cosigners;
    private Account ann;
    private Account bob;
    private Account cat;
    private List<SigningRule> twoOfThree;

    @BeforeEach
    void start() {
        computer = new Computer(folder, "stellar", "testnet");
        cosigners = new Cosigners(computer.workspace);
        ann = computer.account;
        bob = computer.account(1);
        cat = computer.account(2);
        twoOfThree = rules(2, Map.of(ann.address(), 1L, bob.address(), 1L, cat.address(), 1L));
    }

    private List<SigningRule> rules(long needed, Map<String, Long> weights) {
        return List.of(
                new SigningRule(ann.address(), Map.of("low", needed, "medium", needed, "high", needed), weights));
    }

    private Batch payment(List<SigningRule> rules) {
        return payment(rules, "7");
    }

    private Batch payment(List<SigningRule> rules, String sequence) {
        Values values =
                Values.of(Map.of("payments.0.to", bob.address(), "payments.0.amount", "5", "sequence", sequence));
        Request request = computer.chain
                .forms(computer.network)
                .get(0)
                .compose(values, ann, null)
                .get(0);
        return Batch.toSign(List.of(new Intake.Unsigned(computer.chain, request, null, rules)), true);
    }

    /** The signed file that comes back from a co-signer's own computer. */
    private Intake signedBy(Account signer, List<SigningRule> rules) {
        try (Computer other = new Computer(folder.resolve(signer.address()), "stellar", "testnet")) {
            return computer.intake(Json.compact(
                    other.signNext(payment(rules), signer).signedFile().json()));
        }
    }

    private Batch open(Intake file) {
        return cosigners.open(file.checked(Values.NONE), Values.NONE);
    }

    private static boolean lacksWeight(Batch batch) {
        return Cosigners.claimed(batch).lacksWeight(batch.items().get(0));
    }

    @Test
    void twoCopiesAreEnoughTogetherAndAreSavedSo() {
        assertThat(lacksWeight(open(signedBy(bob, twoOfThree)))).isTrue();

        Batch both = open(signedBy(cat, twoOfThree));

        assertThat(lacksWeight(both)).isFalse();
        assertThat(computer.history())
                .extracting(entry -> computer.workspace
                        .store()
                        .history()
                        .open(entry)
                        .signed()
                        .text())
                .hasSize(2)
                .endsWith(both.signed().get(0).signed().text());
    }

    @Test
    void aTransactionThatHasEndedTakesNoMoreSignatures() {
        computer.lookUp(open(signedBy(bob, twoOfThree)), Status.expired("Too late."));

        assertThat(lacksWeight(open(signedBy(cat, twoOfThree)))).isTrue();
    }

    @Test
    void aCopyThatComesWithoutItsRulesGetsThoseOfItsRequest() {
        computer.journal.keepUnsigned(payment(twoOfThree), null);

        assertThat(open(signedBy(ann, List.of())).rules()).isEqualTo(twoOfThree);
    }

    @Test
    void theRulesOfACopyThatWasOpenedHereHoldForTheNext() {
        open(signedBy(bob, twoOfThree));

        assertThat(open(signedBy(ann, List.of())).rules()).isEqualTo(twoOfThree);
    }

    @Test
    void theRulesOfWhatWasSignedHereComeBackWithItsEntry() {
        computer.signNext(payment(twoOfThree));

        assertThat(computer.journal.open(computer.history().get(0)).rules()).isEqualTo(twoOfThree);
    }

    @Test
    void keptRulesHoldForNoOtherTransaction() {
        computer.journal.keepUnsigned(payment(twoOfThree, "8"), null);

        assertThat(open(signedBy(ann, List.of())).rules()).isEmpty();
    }

    @Test
    void anOrdinaryAccountHasNoCountUnlessItsSignatureFallsShort() {
        List<SigningRule> ownKey = rules(1, Map.of(ann.address(), 1L));

        assertThat(Cosigners.claimed(payment(ownKey)).quorums()).isEmpty();
        assertThat(Cosigners.claimed(computer.signNext(payment(ownKey), ann)).quorums())
                .isEmpty();
        assertThat(lacksWeight(computer.signNext(payment(ownKey), bob))).isTrue();
    }

    @Test
    void onlyACopyThatASignerHasSignedIsPartlySigned() {
        List<Intake.Unsigned> request =
                List.of(payment(twoOfThree).waiting().get(0).unsigned());

        assertThat(cosigners.partlySigned(request, Values.NONE)).isEmpty();
        assertThat(cosigners.partlySigned(signedBy(bob, twoOfThree).unsigned(Values.NONE), Values.NONE))
                .isPresent();
    }

    @Test
    void onlyWhatWasPreparedHereComesBackSigned() {
        Batch request = payment(List.of());
        List<Intake.Unsigned> signed = signedBy(ann, List.of()).unsigned(Values.NONE);
        assertThat(cosigners.cameBackSigned(signed)).isFalse();

        computer.journal.keepUnsigned(request, ann);

        assertThat(cosigners.cameBackSigned(signed)).isTrue();
        assertThat(cosigners.cameBackSigned(List.of(request.waiting().get(0).unsigned())))
                .isFalse();
    }

    @Test
    void namesTheSignersThatAreContacts() {
        computer.workspace.store().contacts().add(List.of(new Contact("stellar", "Cat", cat.address(), "", "")));
        Batch request = payment(twoOfThree);

        assertThat(cosigners.names(request, Cosigners.claimed(request))).isEqualTo(Map.of(cat.address(), "Cat"));
    }

    @Test
    void offersTheAccountAskedForFirstAndThenThoseThatTheRequestNames() {
        SignerSearch search =
                new SignerSearch(payment(twoOfThree).waiting().get(0).unsigned());

        assertThat(search.among(List.of(cat, ann), null)).containsExactly(ann, cat);
        assertThat(search.among(List.of(ann, cat), cat)).containsExactly(cat, ann);
    }

    @Test
    void offersTheBareHashOnlyForTheFailureThatItGetsPast() {
        Reviewed reviewed = computer.reviewNext(payment(List.of()));

        assertThat(Signing.hashInstead(
                        reviewed, new DeviceException(Request.NEEDS_HASH_SIGNING, "Too long.", "Sign its hash.")))
                .hasValueSatisfying(
                        hash -> assertThat(hash.unsigned().request().payload()).hasSize(32));
        assertThat(Signing.hashInstead(reviewed, new DeviceException("locked", "Locked.", "Unlock it.")))
                .isEmpty();
        assertThat(Signing.hashInstead(reviewed, new IllegalStateException())).isEmpty();
    }
}
