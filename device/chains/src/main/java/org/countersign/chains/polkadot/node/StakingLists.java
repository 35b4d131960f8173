package org.countersign.chains.polkadot.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.countersign.chains.polkadot.codec.Value;

/** The pools and validators that a chain has, in an order that favours none. */
public record StakingLists(Storage storage) {
    private static final int PERBILL_TO_PERCENT = 7;

    /** Whether a pool would take a new member. */
    public enum Entry {
        OPEN,
        BLOCKED,
        DESTROYING,
        FULL
    }

    /** @param name its owner's words */
    public record Pool(
            long id, String name, long members, BigInteger points, BigDecimal commissionPercent, Entry entry) {}

    /** @param blocked whether it takes no new nominators */
    public record Validator(String address, BigDecimal commissionPercent, boolean blocked, boolean nominated) {}

    /** By number. */
    public List<Pool> pools() {
        List<Storage.Entry> pools = storage.entries("NominationPools.BondedPools");
        Map<Long, Value> names = storage.some(
                "NominationPools.Metadata",
                pools.stream().map(pool -> pool.key().number().longValue()).toList());
        BigInteger members =
                storage.number("NominationPools.CounterForPoolMembers").orElse(BigInteger.ZERO);
        boolean allFull = storage.number("NominationPools.MaxPoolMembers")
                .filter(most -> members.compareTo(most) >= 0)
                .isPresent();
        long mostInOne = allFull
                ? 0
                : storage.number("NominationPools.MaxPoolMembersPerPool")
                        .map(BigInteger::longValue)
                        .orElse(Long.MAX_VALUE);
        return pools.stream()
                .map(entry -> {
                    long id = entry.key().number().longValue();
                    Value name = names.get(id);
                    return pool(id, name == null ? "" : new String(name.octets(), UTF_8), entry.value(), mostInOne);
                })
                .sorted(Comparator.comparingLong(Pool::id))
                .toList();
    }

    private static Pool pool(long id, String name, Value pool, long mostMembers) {
        long members = pool.number("member_counter").longValue();
        Entry entry =
                switch (pool.field("state").variant()) {
                    case "Open" -> members < mostMembers ? Entry.OPEN : Entry.FULL;
                    case "Blocked" -> Entry.BLOCKED;
                    case "Destroying" -> Entry.DESTROYING;
                    default -> throw Value.unexpected();
                };
        BigInteger commission = pool.field("commission")
                .field("current")
                .optional()
                .map(current -> current.at(0).number())
                .orElse(BigInteger.ZERO);
        return new Pool(id, name, members, pool.number("points"), percent(commission), entry);
    }

    /** By address. */
    public List<Validator> validators(String nominator) {
        List<String> nominated = new Stakes(storage).nominated(nominator);
        return storage.entries("Staking.Validators").stream()
                .map(entry -> {
                    String address = storage.address(entry.key());
                    if (!(entry.value().field("blocked") instanceof Value.Flag blocked)) {
                        throw Value.unexpected();
                    }
                    return new Validator(
                            address,
                            percent(entry.value().number("commission")),
                            blocked.on(),
                            nominated.contains(address));
                })
                .sorted(Comparator.comparing(Validator::address))
                .toList();
    }

    private static BigDecimal percent(BigInteger perbill) {
        return new BigDecimal(perbill, PERBILL_TO_PERCENT).stripTrailingZeros();
    }
}
