package org.countersign.app.online.polkadot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.codec.XxHash;
import org.countersign.chains.testing.polkadot.SmallRuntime;

/** The calls of pallet-multisig, with its checks in its order, on the runtime for shared accounts. All is in hex. */
final class FakeMultisig {
    record Pending(String when, long deposit, String depositor, List<String> approvals) {
        String stored() {
            return when
                    + FakeSubstrate.u128(deposit)
                    + depositor
                    + SmallRuntime.compact(approvals.size())
                    + String.join("", approvals);
        }
    }

    static final long DEPOSIT_BASE = 1_000_000_000_000L;
    static final long DEPOSIT_FACTOR = 100_000_000_000L;

    private static final HexFormat HEX = HexFormat.of();
    private static final int ALREADY_APPROVED = 1;
    private static final int OUT_OF_ORDER = 5;
    private static final int SENDER_IN_SIGNATORIES = 6;
    private static final int NOT_FOUND = 7;
    private static final int NOT_OWNER = 8;
    private static final int NO_TIMEPOINT = 9;
    private static final int WRONG_TIMEPOINT = 10;
    private static final int UNEXPECTED_TIMEPOINT = 11;
    private static final int WEIGHT_TOO_LOW = 12;

    private final FakeState state;
    private final String sender;
    private final ByteBuffer in;

    FakeMultisig(FakeState state, String sender, ByteBuffer in) {
        this.state = state;
        this.sender = sender;
        this.in = in;
    }

    /** Both parts of a call's weight, which grows with its length here. */
    static int weight(String call) {
        return 100 * call.length();
    }

    /** The error, or nothing. */
    String dispatch(String index) {
        String threshold = index.equals("00") ? "0100" : FakeState.take(in, 2);
        List<String> others = LongStream.range(0, FakeState.compact(in))
                .mapToObj(each -> FakeState.take(in, 32))
                .toList();
        if (others.contains(sender)) {
            return error(SENDER_IN_SIGNATORIES);
        }
        if (!others.equals(others.stream().distinct().sorted().toList())) {
            return error(OUT_OF_ORDER);
        }
        String signers =
                Stream.concat(others.stream(), Stream.of(sender)).sorted().collect(Collectors.joining());
        String id = hash(HEX.formatHex("modlpy/utilisuba".getBytes(US_ASCII))
                + SmallRuntime.compact(others.size() + 1)
                + signers
                + threshold);
        return switch (index) {
            case "00" -> state.dispatch(id, call()).orElse("");
            case "01" -> operate(id, HexFormat.fromHexDigits(threshold, 0, 2));
            default -> cancel(id);
        };
    }

    private String operate(String id, int threshold) {
        String when = in.get() == 1 ? FakeState.take(in, 8) : "";
        String call = call();
        long most = Math.min(FakeState.compact(in), FakeState.compact(in));
        String key = key(id, hash(call));
        Pending pending = state.pending.get(key);
        if (pending == null) {
            return when.isEmpty()
                    ? propose(key, DEPOSIT_BASE + DEPOSIT_FACTOR * threshold)
                    : error(UNEXPECTED_TIMEPOINT);
        }
        if (!when.equals(pending.when())) {
            return error(when.isEmpty() ? NO_TIMEPOINT : WRONG_TIMEPOINT);
        }
        List<String> approvals = Stream.concat(pending.approvals().stream(), Stream.of(sender))
                .distinct()
                .sorted()
                .toList();
        if (approvals.size() >= threshold) {
            if (weight(call) > most) {
                return error(WEIGHT_TOO_LOW);
            }
            release(key);
            String result = state.dispatch(id, call).map(error -> "01" + error).orElse("00");
            state.events.add("2902" + result);
            return "";
        }
        if (approvals.equals(pending.approvals())) {
            return error(ALREADY_APPROVED);
        }
        state.pending.put(key, new Pending(when, pending.deposit(), pending.depositor(), approvals));
        state.events.add("2901");
        return "";
    }

    private String propose(String key, long deposit) {
        if (!state.canPay(sender, deposit)) {
            return FakeState.FUNDS_UNAVAILABLE;
        }
        reserve(sender, deposit);
        state.pending.put(key, new Pending(state.timepoint, deposit, sender, List.of(sender)));
        state.events.add("2900");
        return "";
    }

    private String cancel(String id) {
        String when = FakeState.take(in, 8);
        String key = key(id, FakeState.take(in, 32));
        Pending pending = state.pending.get(key);
        if (pending == null) {
            return error(NOT_FOUND);
        }
        if (!pending.when().equals(when) || !pending.depositor().equals(sender)) {
            return error(pending.when().equals(when) ? NOT_OWNER : WRONG_TIMEPOINT);
        }
        release(key);
        return "";
    }

    private void release(String key) {
        Pending pending = state.pending.remove(key);
        reserve(pending.depositor(), -pending.deposit());
    }

    private void reserve(String key, long amount) {
        FakeState.Account old = state.accounts.get(key);
        state.accounts.put(
                key,
                new FakeState.Account(
                        old.nonce(), old.consumers(), old.free() - amount, old.reserved() + amount, old.frozen()));
    }

    /** Takes one call without running it. */
    private String call() {
        String index = FakeState.take(in, 2);
        int start = in.position() - 2;
        switch (index) {
            case "0a00", "0a03" -> {
                FakeState.take(in, 33);
                FakeState.compact(in);
            }
            case "0007" -> FakeState.take(in, (int) FakeState.compact(in));
            case "2802" -> LongStream.range(0, FakeState.compact(in)).forEach(each -> call());
            case "2a00" -> {
                FakeState.take(in, 34);
                call();
            }
            case "5902" -> FakeState.compact(in);
            default -> throw new IllegalArgumentException(index);
        }
        return HEX.formatHex(in.array(), start, in.position());
    }

    private static String key(String id, String hash) {
        return "0x" + HEX.formatHex(XxHash.twox("Multisig".getBytes(US_ASCII), 2))
                + HEX.formatHex(XxHash.twox("Multisigs".getBytes(US_ASCII), 2))
                + HEX.formatHex(XxHash.twox(HEX.parseHex(id), 1)) + id + FakeSubstrate.keyed(hash);
    }

    private static String hash(String hex) {
        return HEX.formatHex(FakeSubstrate.blake2(256, HEX.parseHex(hex)));
    }

    private static String error(int index) {
        return "0329" + FakeSubstrate.u32(index);
    }
}
