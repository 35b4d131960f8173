package org.countersign.chains.review;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a transaction does. Every operation or call gives at least one.
 *
 * @param clause for the headline: lower-case and imperative, as in "send 5 DOT to ADDRESS". Empty for an effect that the
 *     headline can do without, such as a fee, a memo or the second half of a swap
 * @param text one sentence, with every address in full
 * @param from the account that it acts for, or where arriving value comes from
 * @param amount null where there is none, or the bytes do not tell
 * @param accounts any other addresses that it names
 * @param warnings what is risky about it. {@link Effects} adds those that hold on every chain
 */
public record Effect(
        Kind kind,
        String clause,
        String text,
        @Nullable Party from,
        @Nullable Party to,
        @Nullable Amount amount,
        List<String> accounts,
        List<Warning> warnings) {

    public enum Kind {
        /** Value moves. A swap is two of these. */
        PAY,
        /** Value stays yours, but cannot be spent. */
        LOCK,
        UNLOCK,
        /** Someone gains power over the account or its assets. */
        GRANT,
        REVOKE,
        FEE,
        /** Proves who you are to a site, and cannot run on the network. */
        SIGN_IN,
        /** Understood, and none of the above. */
        OTHER,
        /** Not understood. Its text and accounts must hold every account and amount in it. */
        UNKNOWN
    }

    public Effect {
        accounts = accounts.stream().distinct().toList();
        warnings = List.copyOf(warnings);
    }

    /** An effect whose sentence is its clause. */
    public static Effect of(Kind kind, String clause) {
        return new Effect(kind, clause, sentence(clause), null, null, null, List.of(), List.of());
    }

    /** A plain payment. */
    public static Effect payment(Party from, Party to, Amount amount) {
        return of(Kind.PAY, "send " + amount.text() + " to " + to.text())
                .from(from)
                .to(to)
                .amount(amount);
    }

    /** What the network takes. The headline leaves it out. */
    public static Effect fee(Party payer, Amount amount) {
        return of(Kind.FEE, "pay a fee of " + amount.text())
                .from(payer)
                .amount(amount)
                .outsideHeadline();
    }

    public Effect from(Party party) {
        return new Effect(kind, clause, text, party, to, amount, accounts, warnings);
    }

    public Effect to(Party party) {
        return new Effect(kind, clause, text, from, party, amount, accounts, warnings);
    }

    public Effect amount(Amount value) {
        return new Effect(kind, clause, text, from, to, value, accounts, warnings);
    }

    /** A sentence that says more than the headline has room for. */
    public Effect inFull(String sentence) {
        return new Effect(kind, clause, sentence, from, to, amount, accounts, warnings);
    }

    public Effect outsideHeadline() {
        return new Effect(kind, "", text, from, to, amount, accounts, warnings);
    }

    /** Puts words such as "as a proxy for ADDRESS," before both the clause and the sentence. */
    public Effect after(String words) {
        return new Effect(
                kind,
                clause.isEmpty() ? "" : words + " " + clause,
                sentence(words + " " + clauseOf(text)),
                from,
                to,
                amount,
                accounts,
                warnings);
    }

    public Effect naming(List<String> more) {
        List<String> all = Stream.concat(accounts.stream(), more.stream()).toList();
        return new Effect(kind, clause, text, from, to, amount, all, warnings);
    }

    public Effect warn(Warning.Severity severity, String code, String message) {
        List<Warning> all = Stream.concat(warnings.stream(), Stream.of(new Warning(severity, code, message)))
                .toList();
        return new Effect(kind, clause, text, from, to, amount, accounts, all);
    }

    /** Every address that it names but the one that it acts for. */
    public List<String> counterparties() {
        return Stream.concat(Stream.ofNullable(to).flatMap(party -> party.address().stream()), accounts.stream())
                .distinct()
                .toList();
    }

    /** Whether its clause says no more than its amount and recipient do. */
    boolean isPlainPayment() {
        return from != null && to != null && amount != null && clause.equals(payment(from, to, amount).clause);
    }

    boolean isDangerous() {
        return warnings.stream().anyMatch(warning -> warning.severity() == Warning.Severity.DANGER);
    }

    static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }

    static String clauseOf(String sentence) {
        return Character.toLowerCase(sentence.charAt(0))
                + sentence.substring(1, sentence.length() - (sentence.endsWith(".") ? 1 : 0));
    }
}
