package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.PalletConstants;
import org.jspecify.annotations.Nullable;

/** An account's votes and voting locks, by the rules of pallet-conviction-voting. */
public record Votes(Storage storage) {
    private static final String INFO = "Referenda.ReferendumInfoFor";
    private static final int AYE_BIT = 7;
    private static final int HIGHEST_CONVICTION = 6;
    private static final Duration RELAY_BLOCK = Duration.ofSeconds(6);

    /** Referenda end within weeks, so the open ones are among the newest. */
    private static final int NEWEST = 300;

    public enum Side {
        AYE,
        NAY,
        ABSTAIN,
        SPLIT
    }

    /** @param blocksLeft until it no longer binds its amount, once its referendum has ended */
    public record Vote(
            long referendum, Side side, BigInteger amount, int conviction, boolean ongoing, long blocksLeft) {
        public boolean isSpent() {
            return !ongoing && blocksLeft == 0;
        }
    }

    /** An amount that stays locked for a while, after its vote was removed or its delegation ended. */
    public record Prior(BigInteger amount, long blocksLeft) {}

    public record Delegation(String target, BigInteger amount) {}

    public record Track(
            long id,
            BigInteger locked,
            List<Vote> votes,
            Prior prior,
            @Nullable Delegation delegation) {
        /** What stays locked once the spent votes are removed and the track is unlocked. */
        public BigInteger needed() {
            return Stream.of(
                            votes.stream().filter(vote -> !vote.isSpent()).map(Vote::amount),
                            Stream.ofNullable(delegation).map(Delegation::amount),
                            Stream.of(prior.amount()).filter(amount -> prior.blocksLeft() > 0))
                    .flatMap(amounts -> amounts)
                    .reduce(BigInteger.ZERO, BigInteger::max);
        }
    }

    public record Referendum(long index, long track) {}

    public List<Track> of(String address) {
        Map<Long, BigInteger> locks = new TreeMap<>();
        storage.get("ConvictionVoting.ClassLocksFor", storage.key(address)).stream()
                .flatMap(all -> all.elements().stream())
                .forEach(lock ->
                        locks.put(lock.at(0).number().longValue(), lock.at(1).number()));
        List<Storage.Entry> tracks = storage.entries("ConvictionVoting.VotingFor", storage.key(address));
        Map<Long, Track> found = new TreeMap<>();
        locks.forEach((id, locked) ->
                found.put(id, new Track(id, locked, List.of(), new Prior(BigInteger.ZERO, 0), null)));
        long now = tracks.isEmpty() ? 0 : now();
        for (Storage.Entry entry : tracks) {
            long id = entry.key().number().longValue();
            found.put(id, track(id, locks.getOrDefault(id, BigInteger.ZERO), entry.value(), now));
        }
        return found.values().stream()
                .filter(track -> track.locked().signum() > 0 || !track.votes().isEmpty() || track.delegation() != null)
                .toList();
    }

    private Track track(long id, BigInteger locked, Value voting, long now) {
        Value state = voting.at(0);
        Value earlier = state.field("prior");
        Prior prior = new Prior(
                earlier.at(1).number(), Math.max(0, earlier.at(0).number().longValue() - now));
        return switch (voting.variant()) {
            case "Casting" -> new Track(id, locked, votes(state.field("votes").elements(), now), prior, null);
            case "Delegating" ->
                new Track(
                        id,
                        locked,
                        List.of(),
                        prior,
                        new Delegation(storage.address(state.field("target")), state.number("balance")));
            default -> throw Value.unexpected();
        };
    }

    private List<Vote> votes(List<Value> cast, long now) {
        Map<Long, Value> referenda =
                storage.some(INFO, cast.stream().map(Votes::indexOf).toList());
        return cast.stream()
                .map(each -> vote(indexOf(each), each.at(1), referenda.get(indexOf(each)), now))
                .toList();
    }

    private static long indexOf(Value cast) {
        return cast.at(0).number().longValue();
    }

    /** Only a vote with conviction on the side that won outlasts its referendum. */
    private Vote vote(long index, Value vote, @Nullable Value referendum, long now) {
        String state = referendum == null ? "" : referendum.variant();
        boolean ongoing = state.equals("Ongoing");
        if (!vote.variant().equals("Standard")) {
            BigInteger total = vote.children().stream().map(Value::number).reduce(BigInteger.ZERO, BigInteger::add);
            boolean abstains =
                    vote.number("aye").signum() == 0 && vote.number("nay").signum() == 0;
            return new Vote(index, abstains ? Side.ABSTAIN : Side.SPLIT, total, 0, ongoing, 0);
        }
        boolean aye = vote.number("vote").testBit(AYE_BIT);
        int conviction = vote.number("vote").clearBit(AYE_BIT).intValue();
        if (conviction > HIGHEST_CONVICTION) {
            throw Value.unexpected();
        }
        long blocksLeft = 0;
        if (referendum != null && conviction > 0 && state.equals(aye ? "Approved" : "Rejected")) {
            long period = storage.constant(PalletConstants.VOTE_LOCK).longValue();
            blocksLeft = Math.max(0, referendum.at(0).number().longValue() + (period << (conviction - 1)) - now);
        }
        return new Vote(index, aye ? Side.AYE : Side.NAY, vote.number("balance"), conviction, ongoing, blocksLeft);
    }

    /** An Asset Hub times its referenda by the relay chain's blocks. */
    private long now() {
        return storage.number(countsRelayBlocks() ? "ParachainSystem.LastRelayChainBlockNumber" : "System.Number")
                .orElseThrow(Value::unexpected)
                .longValue();
    }

    private boolean countsRelayBlocks() {
        return storage.network().role() == NetworkProfile.Role.ASSET_HUB;
    }

    /** How long one of the blocks takes that locks are counted in. */
    public Optional<Duration> blockTime() {
        return Optional.of(
                        countsRelayBlocks()
                                ? RELAY_BLOCK
                                : Duration.ofSeconds(storage.network().blockSeconds()))
                .filter(time -> !time.isZero());
    }

    /** Those that take votes now, newest first. */
    public List<Referendum> ongoing() {
        long count = storage.number("Referenda.ReferendumCount")
                .orElse(BigInteger.ZERO)
                .longValue();
        return ongoing(
                LongStream.range(Math.max(0, count - NEWEST), count).boxed().toList());
    }

    public List<Referendum> ongoing(List<Long> among) {
        return storage.some(INFO, among).entrySet().stream()
                .filter(entry -> entry.getValue().variant().equals("Ongoing"))
                .map(entry -> new Referendum(
                        entry.getKey(), entry.getValue().at(0).number("track").longValue()))
                .sorted(Comparator.comparingLong(Referendum::index).reversed())
                .toList();
    }
}
