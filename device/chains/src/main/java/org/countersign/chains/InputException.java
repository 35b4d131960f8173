package org.countersign.chains;

import java.util.Optional;
import java.util.function.Supplier;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;
import org.jspecify.annotations.Nullable;

/** The input cannot be used as it stands. */
public final class InputException extends ExplainedException {
    /** The field id that stands for the choice of network. */
    public static final String NETWORK = "network";

    private final @Nullable String field;

    public InputException(String code, String cause, String nextStep) {
        this(new Explanation(code, cause, nextStep), null);
    }

    private InputException(Explanation explanation, @Nullable String field) {
        super(explanation);
        this.field = field;
    }

    public static InputException malformed(String cause) {
        return new InputException(
                "malformed", cause, "Check that you have all of it, unchanged, or ask its maker for a new copy.");
    }

    /** The key at the chosen path is not the one that a transaction is from. */
    public static InputException wrongSigner(String sender, Account signer) {
        return new InputException(
                "wrong-signer",
                "This is to be signed by " + sender + ", but the key at "
                        + signer.key().path() + " is " + signer.address() + ".",
                "Choose the sender's account or path, or plug in the Ledger that holds it.");
    }

    /** Runs a check whose refusal belongs beside one field. */
    public static <T> T at(String field, Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException e) {
            throw e.field == null ? e.at(field) : e;
        }
    }

    /** The same refusal, tied to the form field or option that can mend it. */
    public InputException at(String newField) {
        return new InputException(explanation(), newField);
    }

    public Optional<String> field() {
        return Optional.ofNullable(field);
    }
}
