package org.countersign.chains.polkadot.effects;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning.Severity;

/** Warns of what a call can cost its signer, wherever in a transaction it is nested. */
public final class Hazards {
    private static final Set<String> MOVED_TO_HUB = Set.of(
            "Bounties",
            "ChildBounties",
            "Claims",
            "ConvictionVoting",
            "FastUnstake",
            "Indices",
            "NominationPools",
            "Referenda",
            "Staking",
            "Treasury",
            "Vesting");
    private static final Set<String> CONTRACT_PALLETS = Set.of("Contracts", "EVM", "Ethereum", "Revive");
    /** XCM instructions that do something the amounts do not tell. */
    private static final Set<String> OPAQUE_INSTRUCTIONS = Set.of("Transact", "AliasOrigin", "DescendOrigin");

    private final ReviewBuilder review;
    private final ValueFormatter formatter;
    private final NetworkProfile network;
    private final Set<String> paid = new HashSet<>();

    public Hazards(ReviewBuilder review, ValueFormatter formatter) {
        this.review = review;
        this.formatter = formatter;
        network = formatter.network();
    }

    public void check(Call root) {
        root.all().forEach(call -> {
            checkPowers(call);
            checkPayment(call);
            checkPallet(call);
        });
        if (root.arguments()
                .all()
                .anyMatch(value -> value.typeName().equals("MultiAddress")
                        && !value.variant().equals("Id"))) {
            caution(
                    "unusual-address",
                    "An account is named by an index or by raw bytes, so Countersign cannot tell whose it is.");
        }
    }

    private void checkPowers(Call call) {
        switch (call.id()) {
            case "Proxy.add_proxy" -> {
                String type = call.argument("proxy_type").map(Value::variant).orElse("");
                if (type.equals("Any")) {
                    danger(
                            "proxy-any",
                            "A proxy of type Any gives " + who(call, "delegate")
                                    + " full control of the account, without the Ledger. It can take everything.");
                } else {
                    caution(
                            "proxy",
                            who(call, "delegate") + " will be able to make " + type
                                    + " calls for the account without the Ledger, until it is removed.");
                }
            }
            case "Proxy.create_pure" ->
                caution(
                        "pure-proxy",
                        "The new account has no key. Its funds can be reached only through its proxies, and only on this network.");
            case "Proxy.kill_pure" ->
                danger("kills-account", "This makes the keyless account, and all that it holds, unreachable for ever.");
            case "Proxy.proxy", "Proxy.proxy_announced" -> {
                if (call.all().stream().anyMatch(inner -> inner.id().startsWith("Proxy.remove_prox"))) {
                    caution(
                            "removes-proxy",
                            "If " + who(call, "real")
                                    + " has no key, removing its last proxy locks its funds for ever.");
                }
            }
            case "Multisig.approve_as_multi" ->
                danger(
                        "approves-hash",
                        "This approves a call by its hash alone, so nothing here shows what it does. Get the call and check its hash first.");
            case "Recovery.create_recovery" ->
                danger("grants-control", "The friends named here will together be able to take over the account.");
            case "PolkadotXcm.add_authorized_alias", "XcmPallet.add_authorized_alias" ->
                danger(
                        "grants-control",
                        "The location named here will be able to act as this account, without the Ledger.");
            case "Assets.approve_transfer", "ForeignAssets.approve_transfer", "PoolAssets.approve_transfer" ->
                danger(
                        "allowance",
                        who(call, "delegate") + " will be able to take this amount at any time, without the Ledger.");
            case "Balances.burn" ->
                danger("burn", "This destroys the amount. Nobody receives it, and it cannot be undone.");
            default ->
                call.argument("payee")
                        .filter(payee -> call.pallet().equals("Staking"))
                        .filter(payee -> payee.variant().equals("Account")
                                || payee.variant().equals("None"))
                        .ifPresent(payee -> caution(
                                "rewards-elsewhere",
                                "Staking rewards will go to the payee shown, or to nobody if it is None."));
        }
    }

    private void checkPayment(Call call) {
        if (!call.pallet().equals("Balances") || !call.name().startsWith("transfer")) {
            return;
        }
        String least = network.coin().format(network.existentialDeposit());
        if (call.name().equals("transfer_all")) {
            caution(
                    "sends-everything",
                    "This sends all the " + network.coin().ticker()
                            + " that the account can spend, however much that is.");
        }
        boolean mayReap = call.name().equals("transfer_allow_death")
                || call.argument("keep_alive").equals(Optional.of(new Value.Flag(false)));
        if (mayReap && network.existentialDeposit().signum() > 0) {
            caution(
                    "may-reap",
                    "If less than " + least
                            + " stays behind, the account is removed, the rest is lost and its nonce starts again.");
        }
        if (call.argument("value")
                .flatMap(Value::whole)
                .filter(value -> value.compareTo(network.existentialDeposit()) < 0)
                .isPresent()) {
            caution(
                    "below-existential-deposit",
                    "A transfer of less than " + least + " fails unless the recipient's account already exists.");
        }
        if (network.role() == NetworkProfile.Role.RELAY) {
            caution(
                    "relay-transfer",
                    "This pays on the relay chain. Wallets and exchanges now look on Asset Hub, and may not see it.");
        }
        call.argument("dest")
                .flatMap(formatter::address)
                .filter(address -> !paid.add(address))
                .ifPresent(address -> caution("repeated-recipient", address + " is paid more than once."));
    }

    private void checkPallet(Call call) {
        if (network.role() == NetworkProfile.Role.RELAY && MOVED_TO_HUB.contains(call.pallet())) {
            caution(
                    "filtered-call",
                    call.pallet() + " has moved to Asset Hub. The Ledger signs this, but the relay chain"
                            + " filters it out, so it will fail.");
        }
        if (CONTRACT_PALLETS.contains(call.pallet())) {
            caution(
                    "contract-call",
                    "Neither Countersign nor the Ledger can tell what a contract does with its data and funds.");
        }
        if (call.isXcm()) {
            caution(
                    "cross-chain",
                    "Funds sent to a chain or account that cannot take them may be stuck. Check the destination and the beneficiary.");
            if (call.arguments().all().anyMatch(value -> OPAQUE_INSTRUCTIONS.contains(value.variant()))) {
                danger(
                        "opaque-xcm",
                        "The XCM message acts in this account's name in a way that cannot be decoded here.");
            }
        }
    }

    private String who(Call call, String argument) {
        return call.argument(argument).flatMap(formatter::address).orElse("the account named as " + argument);
    }

    private void danger(String code, String message) {
        review.warn(Severity.DANGER, code, message);
    }

    private void caution(String code, String message) {
        review.warn(Severity.CAUTION, code, message);
    }
}
