package org.countersign.app.online.polkadot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.online.Overview;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Coin;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.Sharing;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.Multisigs;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** A multisig's pending calls: what each does, who has approved it, and what its signers can do now. */
record MultisigSection(Multisigs multisigs, Coin coin, SharedAccount account) {
    private static final int MOST_EFFECTS = 5;

    /** Each takes a block from the node. */
    private static final int MOST_LOOKED_UP = 20;

    List<Overview.Line> lines() {
        List<Multisigs.Pending> pending = multisigs.pending(account.multisigAddress());
        AccountControl.Multisig multisig = account.multisig();
        if (account.proxy() != null) {
            return pending.isEmpty()
                    ? List.of()
                    : List.of(PolkadotOverview.line(
                            Text.count(pending.size(), "call"),
                            "See the overview of this account's proxy, " + account.proxy() + "."));
        }
        if (pending.isEmpty() && multisig != null && multisig.threshold() > 1) {
            return List.of(PolkadotOverview.line("Nothing", "No call is pending."));
        }
        return IntStream.range(0, pending.size())
                .mapToObj(place -> line(
                        pending.get(place),
                        place < MOST_LOOKED_UP
                                ? multisigs.proposed(account.address(), pending.get(place))
                                : Optional.empty()))
                .toList();
    }

    private Overview.Line line(Multisigs.Pending pending, Optional<Multisigs.Proposed> call) {
        AccountControl.Multisig multisig = account.multisig();
        List<String> words = new ArrayList<>(
                call.map(MultisigSection::effects)
                        .orElse(
                                List.of(
                                        "The node has only its hash. To see what it does, open the proposer's file or ask for the call data.")));
        pending.approvals().forEach(signer -> words.add("Approved by " + named(signer)));
        List<String> waiting = account.signers().stream()
                .filter(signer -> !pending.approvals().contains(signer))
                .toList();
        waiting.forEach(signer -> words.add("Not yet by " + named(signer)));
        words.add("The proposer's deposit is " + coin.format(pending.deposit()) + ". The call's hash is "
                + pending.hash() + ".");
        String proposed = "Proposed at " + pending.timepoint();
        if (multisig == null) {
            words.add("To approve it, add this account as a multisig, from its signers.");
            return new Overview.Line(proposed, String.join("\n", words), List.of());
        }
        return new Overview.Line(
                proposed + ", with " + pending.approvals().size() + " of " + multisig.threshold() + " approvals",
                String.join("\n", words),
                actions(
                        pending,
                        call,
                        multisig.threshold() - pending.approvals().size(),
                        waiting));
    }

    private static List<String> effects(Multisigs.Proposed call) {
        List<String> all = call.effects().stream().map(Visible::line).toList();
        return all.size() <= MOST_EFFECTS
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_EFFECTS),
                                Stream.of("The review shows " + Text.count(all.size() - MOST_EFFECTS, "more effect")
                                        + "."))
                        .toList();
    }

    private String named(String signer) {
        return signer + (account.isOwn(signer) ? " (yours)" : "");
    }

    /** A computer that holds none of the signers' accounts prepares for all of them. */
    private List<Overview.Action> actions(
            Multisigs.Pending pending, Optional<Multisigs.Proposed> call, int missing, List<String> waiting) {
        Map<String, String> values =
                Map.of(PolkadotFields.CALL_HASH, pending.hash(), PolkadotFields.TIMEPOINT, pending.timepoint());
        boolean isSigner = account.signers().stream().anyMatch(account::isOwn);
        String next = (missing > 0 && !waiting.isEmpty() ? waiting : account.signers()).get(0);
        Map<String, String> approval = new HashMap<>(values);
        if (isSigner) {
            approval.put(Sharing.SIGNER, next);
        }
        call.ifPresent(found -> {
            approval.put(PolkadotFields.CALL, found.data());
            approval.putAll(multisigs.weightOf(List.of(found.data())));
        });
        String verb = missing > 1 ? "Approve" : missing == 1 ? "Approve and execute" : "Execute";
        List<Overview.Action> actions = new ArrayList<>(List.of(new Overview.Action(
                isSigner && !account.isOwn(next) ? "Prepare for another signer" : verb,
                PolkadotFields.APPROVE_FORM,
                approval)));
        if (!isSigner || account.isOwn(pending.depositor())) {
            Map<String, String> cancellation = new HashMap<>(values);
            cancellation.put(Sharing.SIGNER, pending.depositor());
            actions.add(new Overview.Action("Cancel the call", PolkadotFields.CANCEL_FORM, cancellation));
        }
        return actions;
    }
}
