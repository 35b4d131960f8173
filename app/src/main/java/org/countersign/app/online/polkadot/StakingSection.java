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
import org.countersign.chains.polkadot.node.Stakes;

/** What is bonded, unbonding, withdrawable and earned, each with the actions that apply to it now. */
record StakingSection(Stakes stakes, Coin coin) {
    List<Overview.Line> direct(String address) {
        Stakes.Direct stake = stakes.direct(address).orElse(null);
        if (stake == null) {
            return stakes.hasStaking() && !stakes.isInPool(address)
                    ? List.of(new Overview.Line(
                            "Bonded",
                            "Nothing",
                            stakes.hasPools()
                                    ? List.of(action("Bond", "bond"), action("Join a pool", "pool-join"))
                                    : List.of(action("Bond", "bond"))))
                    : List.of();
        }
        boolean controls = stake.controller().equals(address);
        boolean active = stake.bond().active().signum() > 0;
        List<Overview.Line> lines = new ArrayList<>();
        lines.add(new Overview.Line(
                "Bonded",
                coin.format(stake.bond().active()),
                active && controls
                        ? List.of(action("Bond more", "bond-extra"), action("Unbond", "unbond"))
                        : List.of(action("Bond more", "bond-extra"))));
        if (!controls) {
            lines.add(PolkadotOverview.line(
                    "Controller", "Only " + stake.controller() + " can nominate, unbond and withdraw."));
        }
        if (stake.validates()) {
            lines.add(PolkadotOverview.line("Validating", "This account offers itself as a validator."));
        } else if (active) {
            lines.add(nominations(stake.nominated(), controls));
        }
        lines.addAll(leaving(stake.bond(), controls ? List.of(action("Withdraw", "withdraw")) : List.of()));
        return lines;
    }

    private static Overview.Line nominations(List<String> validators, boolean controls) {
        Map<String, String> values = new HashMap<>();
        validators.forEach(each ->
                values.put(Field.cell(PolkadotFields.VALIDATORS, values.size(), PolkadotFields.VALIDATOR), each));
        Overview.Action change =
                new Overview.Action(validators.isEmpty() ? "Nominate" : "Change validators", "nominate", values);
        return new Overview.Line(
                "Nominates",
                validators.isEmpty() ? "Nobody, so the stake earns nothing" : String.join("\n", validators),
                controls ? List.of(change) : List.of());
    }

    List<Overview.Line> pooled(String address) {
        Stakes.Pooled stake = stakes.pooled(address).orElse(null);
        if (stake == null) {
            return List.of();
        }
        List<Overview.Action> actions = new ArrayList<>();
        if (stake.takesMore()) {
            actions.add(action("Add stake", "pool-bond-extra"));
        }
        if (stake.points().signum() > 0) {
            actions.add(action("Unbond", "pool-unbond"));
        }
        List<Overview.Line> lines = new ArrayList<>();
        lines.add(new Overview.Line(
                "Bonded in pool " + stake.pool(),
                stake.priced()
                        ? coin.format(stake.bond().active())
                        : coin.plain(stake.points()) + " points, whose worth the node did not give",
                actions));
        BigInteger rewards = stake.rewards();
        lines.add(new Overview.Line(
                "Rewards",
                rewards == null ? "The node did not say" : coin.format(rewards),
                stake.points().signum() > 0 && (rewards == null || rewards.signum() > 0)
                        ? List.of(action("Claim", "pool-claim"))
                        : List.of()));
        lines.addAll(leaving(stake.bond(), List.of(action("Withdraw", "pool-withdraw"))));
        return lines;
    }

    private List<Overview.Line> leaving(Stakes.Bond bond, List<Overview.Action> withdraw) {
        List<Overview.Line> lines = new ArrayList<>();
        for (Stakes.Unbonding chunk : bond.unbonding()) {
            Instant expected = chunk.expected();
            lines.add(PolkadotOverview.line(
                    "Unbonding",
                    coin.format(chunk.amount())
                            + (chunk.heldBack()
                                    ? ", held back until the network has judged reported offences"
                                    : ", until era " + chunk.era()
                                            + (expected == null ? "" : ", about " + PolkadotOverview.day(expected)))));
        }
        if (bond.withdrawable().signum() > 0) {
            lines.add(new Overview.Line("Withdrawable", coin.format(bond.withdrawable()), withdraw));
        }
        return lines;
    }

    private static Overview.Action action(String label, String form) {
        return new Overview.Action(label, form, Map.of());
    }
}
