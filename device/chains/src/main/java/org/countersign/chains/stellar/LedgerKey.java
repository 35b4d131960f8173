package org.countersign.chains.stellar;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Names one entry of the ledger.
 *
 * @param words says all of it
 * @param revocation adds what the Ledger shows when its sponsorship is revoked
 */
record LedgerKey(Supplier<String> words, Consumer<Screens> revocation) {
    private static final int NETWORK_SETTINGS = 21;

    static LedgerKey read(XdrReader in) {
        return switch (in.choice("kind of ledger entry", 10)) {
            case 0 -> account(Address.readAccount(in));
            case 1 -> trustline(Address.readAccount(in), in);
            case 2 -> offer(Address.readAccount(in), in.i64());
            case 3 -> data(Address.readAccount(in), Housekeeping.Data.readName(in));
            case 4 -> byId("the claimable balance ", "CLAIMABLE_BALANCE", "Balance ID", Address.readBalance(in));
            case 5 -> byId("the liquidity pool ", "LIQUIDITY_POOL", "Pool ID", Address.read(Address.Kind.POOL, in));
            case 6 -> contractData(Address.readSoroban(in), ScValue.read(in), in.choice("durability", 2) == 1);
            case 7 -> byHash("the contract code ", in.hash());
            case 8 -> setting(in.choice("network setting", NETWORK_SETTINGS));
            default -> byHash("the lifetime of the entry ", in.hash());
        };
    }

    /** A signer is no entry of its own, but is sponsored like one. */
    static LedgerKey readSigner(XdrReader in) {
        Address account = Address.readAccount(in);
        Address signer = Address.readSigner(in);
        return new LedgerKey(
                () -> "the signer " + signer + " of " + account,
                screens ->
                        revoke(screens, "SIGNER_KEY").add("Account ID", account).add("Signer Key", signer));
    }

    private static LedgerKey account(Address account) {
        return byId("the account ", "ACCOUNT", "Account ID", account);
    }

    private static LedgerKey trustline(Address holder, XdrReader in) {
        int tag = in.choice("kind of asset", 4);
        Object held = tag == Asset.POOL_SHARE ? Address.read(Address.Kind.POOL, in) : Asset.readAfter(tag, in);
        return new LedgerKey(
                () -> "the trustline of " + holder + " to " + held,
                screens -> revoke(screens, "TRUSTLINE")
                        .add("Account ID", holder)
                        .add(
                                "Asset",
                                held instanceof Asset asset ? AppFormat.asset(asset) : "Liquidity Pool ID: " + held));
    }

    private static LedgerKey offer(Address seller, long id) {
        return new LedgerKey(
                () -> "offer " + id + " of " + seller,
                screens -> revoke(screens, "OFFER").add("Seller ID", seller).add("Offer ID", id));
    }

    private static LedgerKey data(Address account, Bytes name) {
        return new LedgerKey(
                () -> "the data entry " + name.quoted() + " of " + account,
                screens -> revoke(screens, "DATA").add("Account ID", account).add("Data Name", name.escaped()));
    }

    private static LedgerKey byId(String words, String kind, String label, Address id) {
        return new LedgerKey(() -> words + id, screens -> revoke(screens, kind).add(label, id));
    }

    private static LedgerKey contractData(Address contract, ScValue key, boolean persistent) {
        return unsponsored(
                () -> "the " + (persistent ? "persistent" : "temporary") + " entry " + key.text() + " of " + contract);
    }

    private static LedgerKey byHash(String words, Bytes hash) {
        return unsponsored(() -> words + hash.hex());
    }

    private static LedgerKey setting(int id) {
        return unsponsored(() -> "network setting " + id);
    }

    private static LedgerKey unsponsored(Supplier<String> words) {
        return new LedgerKey(words, screens -> {
            throw new Screens.Refused(AppReview.Verdict.UNDISPLAYABLE);
        });
    }

    private static Screens revoke(Screens screens, String kind) {
        return screens.type("Revoke Sponsorship (" + kind + ")");
    }
}
