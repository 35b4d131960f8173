package org.countersign.chains.stellar.screens;

import org.countersign.chains.stellar.codec.LedgerKey;

/** The app's rows for an entry whose sponsorship is revoked. It cannot show the entries that no one can sponsor. */
record RevocationScreens(ScreenRows screens) implements LedgerKey.Visitor<ScreenRows> {
    @Override
    public ScreenRows account(LedgerKey.Account key) {
        return revoke("ACCOUNT").add("Account ID", key.account());
    }

    @Override
    public ScreenRows trustline(LedgerKey.Trustline key) {
        return revoke("TRUSTLINE").add("Account ID", key.holder()).add("Asset", AppFormat.asset(key.asset()));
    }

    @Override
    public ScreenRows poolTrustline(LedgerKey.PoolTrustline key) {
        return revoke("TRUSTLINE").add("Account ID", key.holder()).add("Asset", "Liquidity Pool ID: " + key.pool());
    }

    @Override
    public ScreenRows offer(LedgerKey.Offer key) {
        return revoke("OFFER").add("Seller ID", key.seller()).add("Offer ID", key.id());
    }

    @Override
    public ScreenRows data(LedgerKey.Data key) {
        return revoke("DATA")
                .add("Account ID", key.account())
                .add("Data Name", key.name().escaped());
    }

    @Override
    public ScreenRows claimableBalance(LedgerKey.ClaimableBalance key) {
        return revoke("CLAIMABLE_BALANCE").add("Balance ID", key.id());
    }

    @Override
    public ScreenRows pool(LedgerKey.Pool key) {
        return revoke("LIQUIDITY_POOL").add("Pool ID", key.id());
    }

    @Override
    public ScreenRows signer(LedgerKey.Signer key) {
        return revoke("SIGNER_KEY").add("Account ID", key.account()).add("Signer Key", key.signer());
    }

    @Override
    public ScreenRows contractData(LedgerKey.ContractData key) {
        throw new ScreenRows.Refused(Prediction.Verdict.UNDISPLAYABLE);
    }

    @Override
    public ScreenRows contractCode(LedgerKey.ContractCode key) {
        throw new ScreenRows.Refused(Prediction.Verdict.UNDISPLAYABLE);
    }

    @Override
    public ScreenRows setting(LedgerKey.Setting key) {
        throw new ScreenRows.Refused(Prediction.Verdict.UNDISPLAYABLE);
    }

    @Override
    public ScreenRows lifetime(LedgerKey.Lifetime key) {
        throw new ScreenRows.Refused(Prediction.Verdict.UNDISPLAYABLE);
    }

    ScreenRows revoke(String kind) {
        return screens.type("Revoke Sponsorship (" + kind + ")");
    }
}
