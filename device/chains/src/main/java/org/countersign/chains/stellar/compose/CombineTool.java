package org.countersign.chains.stellar.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Tool;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.input.ReadOptions;
import org.countersign.chains.stellar.input.XdrInput;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** Gathers the signatures of separately signed copies of one transaction. */
public final class CombineTool implements Tool {
    private static final String COPIES = "copies";

    @Override
    public String id() {
        return "combine";
    }

    @Override
    public List<Field> fields() {
        return List.of(
                Field.required(COPIES, Field.Type.FILES), Field.optional(StellarFields.CO_SIGNERS, Field.Type.TEXT));
    }

    @Override
    public Result run(Options options) {
        List<Address> coSigners = ReadOptions.coSigners(options);
        List<Envelope> copies =
                InputException.at(COPIES, () -> read(options.values().files(COPIES)));
        List<Signatures> checked =
                copies.stream().map(copy -> Signatures.of(copy, coSigners)).toList();
        StellarNetwork network = checked.stream()
                .flatMap(signatures -> ReadOptions.network(options, signatures).stream())
                .findFirst()
                .orElseGet(() -> ReadOptions.network(options));
        List<Signatures.Finding> kept = new ArrayList<>();
        for (int index = 0; index < copies.size(); index++) {
            checked.get(index).refuseOtherNetworks(network);
            Optional<String> fault = checked.get(index).fault(network);
            if (fault.isPresent()) {
                throw refusal(
                        "bad-existing-signature",
                        "Copy " + (index + 1) + ": " + fault.get(),
                        "Leave that copy out, or have it signed again.");
            }
            checked.get(index).outer().forEach(finding -> keep(finding, kept));
        }
        Signatures all = new Signatures(kept, List.of());
        String id = copies.get(0).id(network);
        return new Result(
                "Combined " + Text.count(kept.size(), "signature") + " of the transaction " + id + " on the "
                        + network.label() + ": " + all.signers(network).size() + " verified, " + all.unchecked()
                        + " by keys that it does not name.",
                copies.get(0)
                        .text(kept.stream().map(Signatures.Finding::signature).toList()),
                Map.of(
                        "id",
                        id,
                        "network",
                        network.network().id(),
                        "signatures",
                        Integer.toString(kept.size()),
                        "unchecked",
                        Long.toString(all.unchecked())));
    }

    private static List<Envelope> read(List<byte[]> files) {
        if (files.size() < 2) {
            throw refusal("missing-value", "Combining takes at least two copies.", "Add every signer's copy.");
        }
        List<Envelope> copies =
                files.stream().map(file -> XdrInput.envelope(Input.of(file))).toList();
        for (int index = 1; index < copies.size(); index++) {
            if (!Arrays.equals(
                    copies.get(0).digest(StellarNetwork.PUBLIC),
                    copies.get(index).digest(StellarNetwork.PUBLIC))) {
                throw refusal(
                        "different-transactions",
                        "Copy " + (index + 1) + " is another transaction than the first.",
                        "Have everyone sign the very same one.");
            }
        }
        return copies;
    }

    /** One signature too many fails a transaction, so each key is kept once. */
    private static void keep(Signatures.Finding next, List<Signatures.Finding> kept) {
        for (Signatures.Finding earlier : kept) {
            if (earlier.signature().equals(next.signature())
                    || (next.signer() != null && next.signer().equals(earlier.signer()))) {
                return;
            }
            if (next.signer() == null
                    && earlier.signature().hint().equals(next.signature().hint())) {
                throw new InputException(
                                "conflicting-signatures",
                                "Two different signatures claim the key that ends in "
                                        + next.signature().hint().hex() + ", and neither can be checked.",
                                "Give that co-signer's address.")
                        .at(StellarFields.CO_SIGNERS);
            }
        }
        if (kept.size() == Envelope.MOST_SIGNATURES) {
            throw refusal(
                    "too-many-signatures",
                    "The copies hold more than 20 signatures.",
                    "Combine only as many as the account needs.");
        }
        kept.add(next);
    }

    private static InputException refusal(String code, String cause, String nextStep) {
        return new InputException(code, cause, nextStep).at(COPIES);
    }
}
