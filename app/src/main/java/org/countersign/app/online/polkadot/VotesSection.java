package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.countersign.app.online.Overview;
import org.countersign.chains.Coin;
import org.countersign.chains.form.Field;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.Votes;
import org.countersign.chains.text.Text;

/** An account's votes, and for each track what is locked and what can be freed. */
record VotesSection(Votes votes, Coin coin, Instant now) {
    List<Overview.Line> lines(String address) {
        List<Overview.Line> lines = new ArrayList<>();
        for (Votes.Track track : votes.of(address)) {
            track.votes().forEach(vote -> lines.add(vote(track, vote)));
            lines.add(lock(track));
        }
        return lines;
    }

    static String words(Votes.Vote vote, Coin coin) {
        String side =
                switch (vote.side()) {
                    case AYE -> "Aye";
                    case NAY -> "Nay";
                    case ABSTAIN -> "Abstains";
                    case SPLIT -> "Split";
                };
        return side + " with " + coin.format(vote.amount())
                + (vote.conviction() == 0 ? "" : " and conviction " + vote.conviction());
    }

    /** Removing a vote that still binds frees nothing, and can merge its lock with a longer one. So that is not offered. */
    private Overview.Line vote(Votes.Track track, Votes.Vote vote) {
        String state = vote.ongoing()
                ? "The referendum is open."
                : vote.isSpent()
                        ? "The referendum has ended."
                        : "That side won, so the amount is locked " + until(vote.blocksLeft()) + ".";
        Overview.Action remove = new Overview.Action(
                "Remove vote",
                PolkadotFields.REMOVE_VOTE_FORM,
                Map.of(
                        PolkadotFields.REFERENDUM,
                        Long.toString(vote.referendum()),
                        PolkadotFields.TRACK,
                        Long.toString(track.id())));
        return new Overview.Line(
                "Referendum " + vote.referendum(),
                words(vote, coin) + ". " + state,
                vote.blocksLeft() == 0 ? List.of(remove) : List.of());
    }

    private Overview.Line lock(Votes.Track track) {
        List<String> words = new ArrayList<>(List.of(coin.format(track.locked()) + " is locked."));
        Votes.Delegation delegation = track.delegation();
        if (delegation != null) {
            words.add("The votes of " + coin.format(delegation.amount()) + " are delegated to " + delegation.target()
                    + ".");
        }
        if (track.prior().blocksLeft() > 0) {
            words.add("Earlier votes hold " + coin.format(track.prior().amount()) + " "
                    + until(track.prior().blocksLeft()) + ".");
        }
        BigInteger freed = track.locked().subtract(track.needed());
        if (freed.signum() <= 0) {
            return PolkadotOverview.line("Track " + track.id(), String.join(" ", words));
        }
        words.add(coin.format(freed) + " of it can be unlocked.");
        Map<String, String> values = new HashMap<>();
        track.votes().stream()
                .filter(Votes.Vote::isSpent)
                .forEach(vote -> values.put(
                        Field.cell(PolkadotFields.REFERENDA, values.size(), PolkadotFields.REFERENDUM),
                        Long.toString(vote.referendum())));
        values.put(PolkadotFields.TRACK, Long.toString(track.id()));
        return PolkadotOverview.line(
                "Track " + track.id(),
                String.join(" ", words),
                new Overview.Action("Unlock", PolkadotFields.UNLOCK_FORM, values));
    }

    private String until(long blocks) {
        return votes.blockTime()
                .map(time -> "until about " + PolkadotOverview.day(now.plus(time.multipliedBy(blocks))))
                .orElse("for " + Text.count(blocks, "more block"));
    }
}
