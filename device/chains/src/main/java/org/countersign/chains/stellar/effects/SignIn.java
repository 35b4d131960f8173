package org.countersign.chains.stellar.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.OperationBody.ManageData;
import org.countersign.chains.stellar.codec.Transaction;

/**
 * A transaction that looks like a SEP-10 challenge, by which a site has you prove that an account is yours. Only its
 * sequence number of zero keeps the network from running it.
 *
 * @param operation the first one that looks like a part of a challenge
 * @param first its data entry, which in a true challenge names the site
 */
record SignIn(Envelope envelope, Operation operation, ManageData first) {
    private static final String SUFFIX = " auth";
    private static final String SERVER = "web_auth_domain";
    private static final String WALLET = "client_domain";

    static Optional<SignIn> resembledBy(Envelope envelope) {
        return envelope.transaction().operations().stream()
                .flatMap(operation -> operation.body() instanceof ManageData data && isTelltale(operation, data)
                        ? Stream.of(new SignIn(envelope, operation, data))
                        : Stream.empty())
                .findFirst();
    }

    private static boolean isTelltale(Operation operation, ManageData data) {
        String name = data.name().escaped().strip().toLowerCase(Locale.ROOT);
        return name.equals(SERVER) || (name.endsWith(SUFFIX) && (name.contains(".") || operation.source() != null));
    }

    /** It cannot run, and holds nothing but data entries, the first of which names the site and the account. */
    boolean isChallenge() {
        List<Operation> operations = envelope.transaction().operations();
        return envelope.transaction().sequence() == 0
                && envelope.bump() == null
                && operations.get(0).equals(operation)
                && operation.source() != null
                && first.name().escaped().endsWith(SUFFIX)
                && operations.stream().allMatch(each -> each.body() instanceof ManageData);
    }

    Address client() {
        return operation.account(envelope.transaction().source());
    }

    /** The effects of a challenge, in place of those of its operations. */
    void addChallenge(EffectList effects) {
        Address server = envelope.transaction().source();
        Bytes site = first.name().slice(0, first.name().length() - SUFFIX.length());
        Effect signIn = EffectList.ending(
                        Effect.of(Kind.SIGN_IN, "sign in to " + EffectList.quoted(site) + " as " + client()),
                        ", in answer to a challenge from the key " + server + ", which the network cannot run")
                .from(EffectList.holder(client()))
                .naming(List.of(server.base().toString()));
        for (String fault : faults(site)) {
            signIn = irregular(signIn, fault);
        }
        effects.add(signIn);
        envelope.transaction().operations().stream()
                .skip(1)
                .forEach(each -> new Actor(effects, each.account(server), true)
                        .causes(detail((ManageData) each.body()).from(EffectList.holder(each.account(server)))));
    }

    private static Effect detail(ManageData data) {
        String value = data.value() == null ? "nothing" : EffectList.quoted(data.value());
        return Effect.of(
                        Kind.OTHER,
                        switch (data.name().escaped()) {
                            case SERVER -> "name " + value + " as the server that checks the sign-in";
                            case WALLET -> "name " + value + " as the wallet that you sign in with";
                            default -> "give the site " + value + " as " + EffectList.quoted(data.name());
                        })
                .outsideHeadline();
    }

    private List<String> faults(Bytes site) {
        Transaction transaction = envelope.transaction();
        Address server = transaction.source().base();
        List<String> faults = new ArrayList<>();
        if (!site.escaped().matches("[A-Za-z0-9._:/-]+")) {
            faults.add("the site's name has characters that a plain domain does not, and may imitate another");
        }
        if (envelope.signatures().stream()
                .noneMatch(signature -> signature.hint().equals(server.hint()))) {
            faults.add("the site has not signed it");
        }
        if (transaction.operations().stream()
                .skip(1)
                .anyMatch(each -> !each.account(server).base().equals(server)
                        && !((ManageData) each.body()).name().escaped().equals(WALLET))) {
            faults.add("it holds a further entry that is not the site's own");
        }
        return faults;
    }

    /** What is said of a look-alike, besides the effects of its operations. */
    Effect imitation() {
        Effect effect = Effect.of(
                        Kind.OTHER, "imitate a sign-in with the data entry " + EffectList.quoted(first.name()))
                .outsideHeadline()
                .from(EffectList.holder(client()));
        return envelope.transaction().sequence() <= 0
                ? irregular(effect, "it holds more than a sign-in does, or in another order")
                : effect.warn(
                        Severity.DANGER,
                        "false-sign-in",
                        "This looks like a sign-in to a site, but it is a real transaction that the network can run. A true sign-in has the sequence number 0.");
    }

    private static Effect irregular(Effect effect, String fault) {
        return effect.warn(Severity.CAUTION, "irregular-sign-in", "This is not a proper sign-in: " + fault + ".");
    }
}
