package org.countersign.app.online.polkadot;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.testing.polkadot.SmallRuntime;

/**
 * The blocks and the pool behind {@link FakeSubstrate}. Like a real node it rebuilds the payload from the extrinsic and
 * its own state, and checks the signature against that.
 */
final class FakeBlocks {
    /** A block that holds transactions. Its first extrinsic is the timestamp's. */
    record Block(List<String> extrinsics, List<String> events) {}

    private record Transaction(
            String text,
            String sender,
            String signature,
            int era,
            long nonce,
            long tip,
            boolean paysInToken,
            String explicit,
            String call) {
        static Transaction read(String text) {
            ByteBuffer in = ByteBuffer.wrap(HEX.parseHex(text.substring(2)));
            FakeState.compact(in);
            String sender = FakeState.take(in, 34).substring(4);
            String signature = FakeState.take(in, 65).substring(2);
            int start = 2 + 2 * in.position();
            int era = Byte.toUnsignedInt(in.get());
            era += era == 0 ? 0 : Byte.toUnsignedInt(in.get()) << 8;
            long nonce = FakeState.compact(in);
            long tip = FakeState.compact(in);
            boolean paysInToken = in.get() == 1;
            FakeState.take(in, paysInToken ? 8 : 1);
            int end = 2 + 2 * in.position();
            return new Transaction(
                    text,
                    sender,
                    signature,
                    era,
                    nonce,
                    tip,
                    paysInToken,
                    text.substring(start, end),
                    text.substring(end));
        }

        long fee() {
            return paysInToken ? 0 : FakeSubstrate.FEE + tip;
        }
    }

    private static final HexFormat HEX = HexFormat.of();
    private static final int FINALITY_LAG = 3;
    private static final int BAN_BLOCKS = 30 * 60 / 2;
    private static final Block EMPTY = new Block(List.of("0x280403000b"), List.of("00000000000000"));

    final Set<String> taken = new HashSet<>();
    final Set<String> succeeded = new HashSet<>();
    long best = FakeSubstrate.START;
    int rememberedHashes = 4096;
    long upgradedAt = Long.MAX_VALUE;
    boolean knowsDigest = true;
    boolean failsCalls;

    private final SmallRuntime runtime;
    private final String genesis;
    private final String digest;
    private final NavigableMap<Long, FakeState> states = new TreeMap<>();
    private final NavigableMap<Long, Block> blocks = new TreeMap<>();
    private final List<Transaction> pool = new ArrayList<>();
    private final Map<String, Long> bannedUntil = new HashMap<>();

    FakeBlocks(SmallRuntime runtime, String genesis, String digest, FakeState first) {
        this.runtime = runtime;
        this.genesis = genesis;
        this.digest = digest;
        states.put(0L, first);
    }

    long finalized() {
        return best - FINALITY_LAG;
    }

    String hash(long number) {
        return number == 0 ? genesis : "0x" + "b1".repeat(24) + HEX.toHexDigits(number);
    }

    long number(String hash) {
        return hash.equals(genesis) ? 0 : HexFormat.fromHexDigitsToLong(hash.substring(50));
    }

    int specVersion(long block) {
        return runtime.specVersion() + (block >= upgradedAt ? 1 : 0);
    }

    FakeState state(long block) {
        return states.floorEntry(block).getValue();
    }

    /** Adds a block, and gives its state for others' transactions to change. */
    FakeState nextState() {
        FakeState state = state(best).copy();
        states.put(++best, state);
        return state;
    }

    Block block(long number) {
        return blocks.getOrDefault(number, EMPTY);
    }

    List<String> included() {
        return blocks.values().stream()
                .flatMap(block -> block.extrinsics().stream().skip(1))
                .toList();
    }

    /** Those whose turn has come. One that waits for a lower nonce is not shown. */
    List<String> ready() {
        return pool.stream()
                .filter(each -> each.nonce() < nextNonce(each.sender()))
                .map(Transaction::text)
                .toList();
    }

    long nextNonce(String sender) {
        long next = state(best).nonce(sender);
        for (Transaction each : pool) {
            next += each.sender().equals(sender) && each.nonce() == next ? 1 : 0;
        }
        return next;
    }

    /** The node's error, if it does not take the extrinsic. */
    Optional<String> submit(String text) {
        Transaction sent = Transaction.read(text);
        if (bannedUntil.getOrDefault(text, 0L) > best) {
            return Optional.of(ban(text));
        }
        if (pool.contains(sent)) {
            return Optional.of(FakeSubstrate.error(1013, "Any { .. }"));
        }
        Optional<String> invalid = validate(sent, state(best), best + 1);
        if (invalid.isPresent()) {
            ban(text);
            return invalid;
        }
        pool.removeIf(other -> isRival(other, sent) && other.tip() < sent.tip());
        if (pool.stream().anyMatch(other -> isRival(other, sent))) {
            return Optional.of(FakeSubstrate.error(
                    1014, "The transaction has too low priority to replace another transaction already in the pool."));
        }
        pool.add(sent);
        pool.sort(Comparator.comparingLong(Transaction::nonce));
        taken.add(text);
        return Optional.empty();
    }

    private static boolean isRival(Transaction one, Transaction other) {
        return one.sender().equals(other.sender()) && one.nonce() == other.nonce();
    }

    String ban(String text) {
        if (bannedUntil.getOrDefault(text, 0L) <= best) {
            bannedUntil.put(text, best + BAN_BLOCKS);
        }
        return "'error':{'code':1012,'message':'Transaction is temporarily banned'}";
    }

    /** Bans are kept in memory, as the pool is. */
    void restart() {
        pool.clear();
        bannedUntil.clear();
    }

    /** In the order of the runtime's own checks: implicit data, the signature, then each extension. */
    private Optional<String> validate(Transaction sent, FakeState state, long block) {
        long birth = sent.era() == 0 ? 0 : block - (block - sent.era() / 16) % (2L << sent.era() % 16);
        if (birth == block || (birth > 0 && block - birth > rememberedHashes)) {
            return invalid("Transaction has an ancient birth block");
        }
        if (!knowsDigest) {
            return Optional.of(FakeSubstrate.error(1011, "CannotLookup"));
        }
        byte[] payload = HEX.parseHex(sent.call() + sent.explicit() + FakeSubstrate.u32(specVersion(block - 1))
                + FakeSubstrate.u32(SmallRuntime.TRANSACTION_VERSION) + genesis.substring(2)
                + hash(birth).substring(2) + "01" + digest);
        byte[] message = payload.length > 256 ? FakeSubstrate.blake2(256, payload) : payload;
        if (!Ed25519.verify(HEX.parseHex(sent.sender()), message, HEX.parseHex(sent.signature()))) {
            return invalid("Transaction has a bad signature");
        }
        if (sent.nonce() < state.nonce(sent.sender())) {
            return invalid("Transaction is outdated");
        }
        return state.canPay(sent.sender(), sent.fee())
                ? Optional.empty()
                : invalid("Inability to pay some fees (e.g. account balance too low)");
    }

    private static Optional<String> invalid(String words) {
        return Optional.of(FakeSubstrate.error(1010, words));
    }

    /** One block, with all that is ready. What leaves the pool is banned for a while, whether it ran or not. */
    void makeBlock() {
        FakeState state = nextState();
        Block block = new Block(new ArrayList<>(EMPTY.extrinsics()), new ArrayList<>(EMPTY.events()));
        for (Transaction each : List.copyOf(pool)) {
            if (validate(each, state, best).isEmpty()) {
                if (each.nonce() > state.nonce(each.sender())) {
                    continue;
                }
                run(each, state, block);
            }
            pool.remove(each);
            ban(each.text());
        }
        blocks.put(best, block);
    }

    private void run(Transaction each, FakeState state, Block block) {
        state.charge(each.sender(), each.fee());
        state.timepoint = FakeSubstrate.u32((int) best)
                + FakeSubstrate.u32(block.extrinsics().size());
        Optional<String> error =
                failsCalls ? Optional.of(FakeState.BAD_ORIGIN) : state.dispatch(each.sender(), each.call());
        state.events.add(error.map(code -> "0001" + code).orElse("0000"));
        String phase = "00" + FakeSubstrate.u32(block.extrinsics().size());
        state.events.forEach(event -> block.events().add(phase + event));
        state.events.clear();
        block.extrinsics().add(each.text());
        if (error.isEmpty()) {
            succeeded.add(each.text());
        }
    }
}
