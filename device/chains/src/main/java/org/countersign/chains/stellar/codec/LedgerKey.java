package org.countersign.chains.stellar.codec;

import java.util.List;
import java.util.stream.Stream;

/** Names one entry of the ledger. */
public sealed interface LedgerKey {
    interface Visitor<R> {
        R account(Account key);

        R trustline(Trustline key);

        R poolTrustline(PoolTrustline key);

        R offer(Offer key);

        R data(Data key);

        R claimableBalance(ClaimableBalance key);

        R pool(Pool key);

        R signer(Signer key);

        R contractData(ContractData key);

        R contractCode(ContractCode key);

        R setting(Setting key);

        R lifetime(Lifetime key);
    }

    <R> R accept(Visitor<R> visitor);

    /** The accounts, signers and contracts that it names. */
    List<Address> addresses();

    static LedgerKey read(XdrReader in) {
        return switch (in.choice("kind of ledger entry", 10)) {
            case 0 -> new Account(Address.readAccount(in));
            case 1 -> readTrustline(Address.readAccount(in), in);
            case 2 -> new Offer(Address.readAccount(in), in.i64());
            case 3 -> new Data(Address.readAccount(in), Operation.readDataName(in));
            case 4 -> new ClaimableBalance(Address.readBalance(in));
            case 5 -> new Pool(Address.read(Address.Kind.POOL, in));
            case 6 -> new ContractData(Address.readSoroban(in), ScValue.read(in), in.choice("durability", 2) == 1);
            case 7 -> new ContractCode(in.hash());
            case 8 -> new Setting(in.choice("network setting", 21));
            default -> new Lifetime(in.hash());
        };
    }

    private static LedgerKey readTrustline(Address holder, XdrReader in) {
        int tag = in.choice("kind of asset", 4);
        return tag == Asset.POOL_SHARE
                ? new PoolTrustline(holder, Address.read(Address.Kind.POOL, in))
                : new Trustline(holder, Asset.readAfter(tag, in));
    }

    record Account(Address account) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.account(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of(account);
        }
    }

    record Trustline(Address holder, Asset asset) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.trustline(this);
        }

        @Override
        public List<Address> addresses() {
            return Stream.concat(Stream.of(holder), Stream.ofNullable(asset.issuer()))
                    .toList();
        }
    }

    record PoolTrustline(Address holder, Address pool) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.poolTrustline(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of(holder);
        }
    }

    record Offer(Address seller, long id) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.offer(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of(seller);
        }
    }

    record Data(Address account, Bytes name) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.data(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of(account);
        }
    }

    record ClaimableBalance(Address id) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.claimableBalance(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of();
        }
    }

    record Pool(Address id) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pool(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of();
        }
    }

    /** A signer is no entry of its own, but is sponsored like one. */
    public record Signer(Address account, Address signer) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.signer(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of(account, signer);
        }
    }

    record ContractData(Address contract, ScValue key, boolean persistent) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.contractData(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of(contract);
        }
    }

    record ContractCode(Bytes hash) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.contractCode(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of();
        }
    }

    record Setting(int id) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.setting(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of();
        }
    }

    record Lifetime(Bytes entryHash) implements LedgerKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lifetime(this);
        }

        @Override
        public List<Address> addresses() {
            return List.of();
        }
    }
}
