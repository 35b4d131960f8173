package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Sharing;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.Multisigs;
import org.countersign.chains.polkadot.node.Storage;
import org.countersign.chains.polkadot.node.Wrapping;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Text;

/** Fills in and checks a proposal, an approval or a cancellation by the rules of pallet-multisig. */
final class MultisigChecks {
    private final Multisigs multisigs;
    private final Form form;
    private final Account from;
    private final String signer;
    private final Map<String, List<Multisigs.Pending>> asked = new HashMap<>();

    MultisigChecks(Storage storage, Form form, Account from, String signer) {
        multisigs = new Multisigs(storage);
        this.form = form;
        this.from = from;
        this.signer = signer;
    }

    /** With the pending call's timepoint, and the weight that the runtime gives, whatever a proposer's file said of that. */
    Values filled(Values typed) {
        boolean answers = has(PolkadotFields.TIMEPOINT);
        if (!answers && !has(PolkadotFields.MAX_REF_TIME)) {
            return typed;
        }
        // The call is known only once it is composed, which takes stand-ins for what is still missing.
        Values draft = typed.with(PolkadotFields.MAX_REF_TIME, "0")
                .with(PolkadotFields.MAX_PROOF_SIZE, "0")
                .with(
                        PolkadotFields.TIMEPOINT,
                        typed.optional(PolkadotFields.TIMEPOINT).orElse("0-0"));
        List<Wrapping.Approval> approvals = form.compose(draft, from, null).stream()
                .flatMap(request ->
                        Stream.ofNullable(Wrapping.of(request, signer).approval()))
                .toList();
        Values values = answers ? withTimepoint(typed, approvals) : typed;
        for (Map.Entry<String, String> part : multisigs
                .weightOf(approvals.stream().map(Wrapping.Approval::data).toList())
                .entrySet()) {
            values = values.with(part.getKey(), part.getValue());
        }
        return values;
    }

    private Values withTimepoint(Values typed, List<Wrapping.Approval> approvals) {
        boolean cancels = approvals.isEmpty();
        String hash = cancels
                ? "0x"
                        + HexFormat.of()
                                .formatHex(Text.hex(typed.text(PolkadotFields.CALL_HASH))
                                        .orElseThrow())
                : approvals.get(0).hash();
        Multisigs.Pending pending = pending(from.address(), hash)
                .orElseThrow(
                        () -> typed.refuse(
                                cancels ? PolkadotFields.CALL_HASH : PolkadotFields.CALL,
                                "not-pending",
                                "No call with the hash " + hash + " is pending for this multisig.",
                                "Its proposal may not be in a block yet, or it may have run or been cancelled. Find out which before anyone proposes it again."));
        if (!typed.optional(PolkadotFields.TIMEPOINT)
                .orElse(pending.timepoint())
                .equals(pending.timepoint())) {
            throw typed.refuse(
                    PolkadotFields.TIMEPOINT,
                    "wrong-timepoint",
                    "The pending call was proposed at " + pending.timepoint()
                            + ", so it may be a repeat of the one that you mean.",
                    "Make sure that it is not paid already. Then leave the timepoint empty.");
        }
        if (cancels && !pending.depositor().equals(signer)) {
            throw typed.refuse(
                    Sharing.SIGNER,
                    "not-proposer",
                    "Only its proposer can cancel a call.",
                    "Have " + pending.depositor() + " sign this.");
        }
        return typed.with(PolkadotFields.TIMEPOINT, pending.timepoint());
    }

    /** What the signer must put up. */
    BigInteger deposit(List<Wrapping> transactions) {
        return transactions.stream()
                .flatMap(each -> Stream.ofNullable(each.approval()))
                .filter(approval -> approval.timepoint() == null)
                .map(proposal -> multisigs.deposit(proposal.threshold()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Refuses what the pallet would. The rows say how far the call is from running. */
    List<Row> claims(List<Wrapping> transactions) {
        List<Row> claims = new ArrayList<>();
        for (Wrapping each : transactions) {
            Wrapping.Approval approval = each.approval();
            if (approval != null) {
                Optional<Multisigs.Pending> pending = pending(each.actor(), approval.hash());
                if (approval.timepoint() != null) {
                    claims.addAll(progress(approval, pending.orElseThrow().approvals()));
                } else if (pending.isPresent()) {
                    throw new InputException(
                            "already-proposed",
                            "This very call is pending already. "
                                    + pending.get().depositor() + " proposed it at "
                                    + pending.get().timepoint() + ".",
                            "Approve that one from the multisig's overview.");
                }
            }
        }
        long others = othersPending(transactions.get(0));
        if (others > 0) {
            claims.add(new Row(
                    "Also pending",
                    Text.count(others, "other call") + " of this multisig, which may make the same payment"));
        }
        return claims;
    }

    private List<Row> progress(Wrapping.Approval approval, List<String> approvers) {
        if (approvers.contains(signer) && approvers.size() < approval.threshold()) {
            throw new InputException(
                            "already-approved",
                            signer + " has approved this call already.",
                            "Have another signer approve it.")
                    .at(Sharing.SIGNER);
        }
        return List.of(
                new Row(
                        "Approved so far",
                        approvers.size() + " of " + approval.threshold() + ": " + String.join(", ", approvers)),
                new Row(
                        "This approval",
                        approvers.size() + 1 >= approval.threshold()
                                ? "Runs the call"
                                : "Is only recorded, and the call waits for more"));
    }

    /** Whether it leaves the multisig's call waiting, so that its own dry run says nothing of that call. */
    boolean onlyRecords(Wrapping transaction) {
        Wrapping.Approval approval = transaction.approval();
        return approval != null
                && pending(transaction.actor(), approval.hash())
                                        .map(call -> call.approvals().size())
                                        .orElse(0)
                                + 1
                        < approval.threshold();
    }

    long othersPending(Wrapping transaction) {
        Wrapping.Approval approval = transaction.approval();
        return approval == null
                ? 0
                : pending(transaction.actor()).stream()
                        .filter(call -> !call.hash().equals(approval.hash()))
                        .count();
    }

    private Optional<Multisigs.Pending> pending(String multisig, String hash) {
        return pending(multisig).stream()
                .filter(call -> call.hash().equals(hash))
                .findFirst();
    }

    private List<Multisigs.Pending> pending(String multisig) {
        return asked.computeIfAbsent(multisig, multisigs::pending);
    }

    private boolean has(String field) {
        return form.fields().stream().anyMatch(each -> each.id().equals(field));
    }
}
