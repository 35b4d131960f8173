package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.PalletConstants;
import org.jspecify.annotations.Nullable;

/** What an account has staked, by itself or in a pool. */
public record Stakes(Storage storage) {
    /** Six sessions of the relay chain, whose length no Asset Hub's metadata gives. */
    private static final Map<String, Duration> ERAS = Map.of(
            "polkadot-asset-hub",
            Duration.ofHours(24),
            "kusama-asset-hub",
            Duration.ofHours(6),
            "westend-asset-hub",
            Duration.ofHours(6));

    /** @param expected when its era should begin; null where the length of an era is not known */
    public record Unbonding(
            BigInteger amount, long era, @Nullable Instant expected, boolean heldBack) {}

    public record Bond(BigInteger active, List<Unbonding> unbonding, BigInteger withdrawable) {}

    /** @param controller the account that may unbond and nominate, which old stakes can still have apart */
    public record Direct(Bond bond, String controller, List<String> nominated, boolean validates) {}

    /**
     * @param bond its active part is in points where {@code priced} is false
     * @param rewards null when the node does not tell
     */
    public record Pooled(
            long pool,
            BigInteger points,
            Bond bond,
            boolean priced,
            @Nullable BigInteger rewards,
            boolean takesMore) {}

    private record Chunk(long era, BigInteger amount) {}

    public boolean hasStaking() {
        return storage.has("Staking.Ledger");
    }

    public boolean hasPools() {
        return storage.has("NominationPools.PoolMembers");
    }

    public boolean isInPool(String address) {
        return storage.get("NominationPools.PoolMembers", storage.key(address)).isPresent();
    }

    public Optional<Direct> direct(String address) {
        return storage.get("Staking.Bonded", storage.key(address))
                .map(storage::address)
                .map(controller -> {
                    Value ledger = storage.get("Staking.Ledger", storage.key(controller))
                            .orElseThrow(Value::unexpected);
                    List<Chunk> chunks = ledger.field("unlocking").elements().stream()
                            .map(chunk -> new Chunk(chunk.number("era").longValue(), chunk.number("value")))
                            .toList();
                    return new Direct(
                            bond(ledger.number("active"), chunks),
                            controller,
                            nominated(address),
                            storage.stored("Staking.Validators", storage.key(address))
                                    .isPresent());
                });
    }

    List<String> nominated(String address) {
        return storage.get("Staking.Nominators", storage.key(address)).stream()
                .flatMap(nominations -> nominations.field("targets").elements().stream())
                .map(storage::address)
                .toList();
    }

    public Optional<Pooled> pooled(String address) {
        return storage.get("NominationPools.PoolMembers", storage.key(address)).map(member -> {
            BigInteger pool = member.number("pool_id");
            BigInteger points = member.number("points");
            Optional<BigInteger> worth = storage.ask(
                    "NominationPoolsApi_points_to_balance",
                    api -> List.of(api.number(0, pool), api.number(1, points)),
                    Value::number);
            Optional<BigInteger> rewards = storage.ask(
                    "NominationPoolsApi_pending_rewards", api -> List.of(storage.account(address)), Value::number);
            String state = storage.get("NominationPools.BondedPools", Storage.key(pool.longValue()))
                    .orElseThrow(Value::unexpected)
                    .field("state")
                    .variant();
            return new Pooled(
                    pool.longValue(),
                    points,
                    bond(
                            worth.orElse(points),
                            leaving(
                                    pool.longValue(),
                                    member.field("unbonding_eras").elements())),
                    worth.isPresent(),
                    rewards.orElse(null),
                    !state.equals("Destroying"));
        });
    }

    /** Each era's points are a share of that era's own sub-pool, or of the one that old sub-pools are merged into. */
    private List<Chunk> leaving(long pool, List<Value> eras) {
        if (eras.isEmpty()) {
            return List.of();
        }
        Value subPools = storage.get("NominationPools.SubPoolsStorage", Storage.key(pool))
                .orElseThrow(Value::unexpected);
        List<Chunk> chunks = new ArrayList<>();
        for (Value each : eras) {
            BigInteger era = each.at(0).number();
            Value subPool = subPools.field("with_era").elements().stream()
                    .filter(entry -> entry.at(0).number().equals(era))
                    .map(entry -> entry.at(1))
                    .findFirst()
                    .orElseGet(() -> subPools.field("no_era"));
            BigInteger all = subPool.number("points");
            chunks.add(new Chunk(
                    era.longValue(),
                    all.signum() == 0
                            ? all
                            : subPool.number("balance")
                                    .multiply(each.at(1).number())
                                    .divide(all)));
        }
        return chunks;
    }

    private Bond bond(BigInteger active, List<Chunk> chunks) {
        if (chunks.isEmpty()) {
            return new Bond(active, List.of(), BigInteger.ZERO);
        }
        Value era = storage.get("Staking.ActiveEra").orElseThrow(Value::unexpected);
        long present = era.number("index").longValue();
        long free = lastFreeEra(present);
        Optional<Instant> start = era.field("start")
                .optional()
                .map(millis -> Instant.ofEpochMilli(millis.number().longValue()));
        Optional<Duration> length =
                Optional.ofNullable(ERAS.get(storage.network().id()));
        return new Bond(
                active,
                chunks.stream()
                        .filter(chunk -> chunk.era() > free)
                        .sorted(Comparator.comparingLong(Chunk::era))
                        .map(chunk -> new Unbonding(
                                chunk.amount(),
                                chunk.era(),
                                start.flatMap(from ->
                                                length.map(one -> from.plus(one.multipliedBy(chunk.era() - present))))
                                        .orElse(null),
                                chunk.era() <= present))
                        .toList(),
                chunks.stream()
                        .filter(chunk -> chunk.era() <= free)
                        .map(Chunk::amount)
                        .reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** Offences that still wait to be judged hold back what was unbonded in their era or later. */
    private long lastFreeEra(long present) {
        return storage.get("Staking.OffenceQueueEras").stream()
                .flatMap(eras -> eras.elements().stream())
                .findFirst()
                .map(oldest -> Math.max(0, oldest.number().longValue() - 1)
                        + storage.constant(PalletConstants.BONDING_ERAS).longValue())
                .filter(era -> era < present)
                .orElse(present);
    }
}
