package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Words and effects that several pallets share. */
final class Phrases {
    static final Party NOBODY = Party.other("nobody");

    private Phrases() {}

    /** As in "a, b and c". */
    static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        int last = all.size() - 1;
        return last <= 0 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }

    static String parties(List<Party> parties) {
        return parties.isEmpty()
                ? "nobody"
                : list(parties.stream().map(Party::text).toList());
    }

    static String count(BigInteger number, String noun) {
        return number + " " + noun + (number.equals(BigInteger.ONE) ? "" : "s");
    }

    static Effect burn(String clause, Amount amount) {
        return Effect.of(Kind.PAY, clause)
                .to(NOBODY)
                .amount(amount)
                .warn(
                        Severity.DANGER,
                        "burn",
                        "This destroys " + amount.text() + ". Nobody receives it, and it cannot be undone.");
    }

    /** Value that comes from something that is not an account. The effect that pays for it is in the headline. */
    static Effect arrival(Party source, Party to, Amount amount) {
        return Effect.of(Kind.PAY, "have " + source.text() + " send " + amount.text() + " to " + to.text())
                .from(source)
                .to(to)
                .amount(amount)
                .outsideHeadline();
    }

    static Effect crossChain(Effect effect) {
        return effect.warn(
                Severity.CAUTION,
                "cross-chain",
                "Funds sent to a chain or account that cannot take them may be stuck. Check the destination and the beneficiary.");
    }
}
