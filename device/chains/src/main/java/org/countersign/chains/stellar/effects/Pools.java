package org.countersign.chains.stellar.effects;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.KnownTokens;
import org.countersign.chains.stellar.codec.OperationBody.ChangePoolTrust;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.codec.XdrWriter;

/** Finds the two assets behind a liquidity pool's id, which is a hash of them. */
final class Pools {
    /** In hundredths of a percent. The network allows no other. */
    private static final int FEE = 30;

    record Pair(Asset first, Asset second) {
        Address pool() {
            XdrWriter parameters =
                    second.write(first.write(new XdrWriter().i32(0))).i32(FEE);
            return new Address(Address.Kind.POOL, new Bytes(Hashes.sha256(parameters.bytes())));
        }
    }

    private Pools() {}

    /** Among the pool trustlines of this transaction, and the pairs of known assets. */
    static Optional<Pair> find(Address pool, Transaction transaction, StellarNetwork network) {
        return transaction.operations().stream()
                .flatMap(operation -> operation.body() instanceof ChangePoolTrust trust
                        ? Stream.of(new Pair(trust.first(), trust.second()))
                        : Stream.empty())
                .filter(pair -> pair.pool().equals(pool))
                .findFirst()
                .or(() -> Optional.ofNullable(network == StellarNetwork.PUBLIC ? Known.PAIRS.get(pool) : null));
    }

    /** Hashed only when a pool is first looked up. */
    private static final class Known {
        static final Map<Address, Pair> PAIRS = pairs(KnownTokens.on(StellarNetwork.PUBLIC));

        private static Map<Address, Pair> pairs(List<Asset> assets) {
            return assets.stream()
                    .flatMap(first -> assets.stream().map(second -> new Pair(first, second)))
                    .collect(Collectors.toMap(Pair::pool, pair -> pair));
        }
    }
}
