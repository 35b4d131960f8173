package org.countersign.chains.stellar.effects;

import org.countersign.chains.stellar.codec.LedgerKey;

/** Names an entry of the ledger in full. */
public final class EntryText implements LedgerKey.Visitor<String> {
    private EntryText() {}

    public static String of(LedgerKey key) {
        return key.accept(new EntryText());
    }

    @Override
    public String account(LedgerKey.Account key) {
        return "the account " + key.account();
    }

    @Override
    public String trustline(LedgerKey.Trustline key) {
        return "the trustline of " + key.holder() + " to " + key.asset();
    }

    @Override
    public String poolTrustline(LedgerKey.PoolTrustline key) {
        return "the trustline of " + key.holder() + " to " + key.pool();
    }

    @Override
    public String offer(LedgerKey.Offer key) {
        return "offer " + key.id() + " of " + key.seller();
    }

    @Override
    public String data(LedgerKey.Data key) {
        return "the data entry " + key.name().quoted() + " of " + key.account();
    }

    @Override
    public String claimableBalance(LedgerKey.ClaimableBalance key) {
        return "the claimable balance " + key.id();
    }

    @Override
    public String pool(LedgerKey.Pool key) {
        return "the liquidity pool " + key.id();
    }

    @Override
    public String signer(LedgerKey.Signer key) {
        return "the signer " + key.signer() + " of " + key.account();
    }

    @Override
    public String contractData(LedgerKey.ContractData key) {
        return "the " + (key.persistent() ? "persistent" : "temporary") + " entry " + ValueText.of(key.key()) + " of "
                + key.contract();
    }

    @Override
    public String contractCode(LedgerKey.ContractCode key) {
        return "the contract code " + key.hash().hex();
    }

    @Override
    public String setting(LedgerKey.Setting key) {
        return "network setting " + key.id();
    }

    @Override
    public String lifetime(LedgerKey.Lifetime key) {
        return "the lifetime of the entry " + key.entryHash().hex();
    }
}
