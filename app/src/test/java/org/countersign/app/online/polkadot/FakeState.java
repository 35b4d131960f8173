package org.countersign.app.online.polkadot;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The small runtime's accounts at one block, and its calls, which fail and emit events as FRAME's do. All is in hex. */
final class FakeState {
    record Account(int nonce, int consumers, long free, long reserved, long frozen) {
        Account plus(long amount) {
            return new Account(nonce, consumers, free + amount, reserved, frozen);
        }
    }

    static final String BAD_ORIGIN = "02";

    private static final HexFormat HEX = HexFormat.of();
    static final String FUNDS_UNAVAILABLE = "0700";
    private static final String FROZEN = "0705";
    private static final String BLOCKED = "0709";
    private static final String NOT_CONTROLLER = "035900000000";

    final Map<String, Account> accounts = new HashMap<>();

    /** Accounts that can be paid nothing. */
    final Set<String> blocked = new HashSet<>();

    final List<String> paid = new ArrayList<>();
    final List<String> events = new ArrayList<>();
    /** Multisigs' calls, by storage key. */
    final Map<String, FakeMultisig.Pending> pending = new HashMap<>();

    /** The block and the place of the extrinsic that is running. */
    String timepoint = "00".repeat(8);

    /** Whether a proxy's call can name a type, as on the runtime for shared accounts. */
    boolean typedProxies;

    private final long existentialDeposit;

    FakeState(long existentialDeposit) {
        this.existentialDeposit = existentialDeposit;
    }

    FakeState copy() {
        FakeState copy = new FakeState(existentialDeposit);
        copy.become(this);
        return copy;
    }

    private void become(FakeState other) {
        accounts.clear();
        accounts.putAll(other.accounts);
        blocked.addAll(other.blocked);
        pending.clear();
        pending.putAll(other.pending);
        typedProxies = other.typedProxies;
        paid.clear();
        paid.addAll(other.paid);
        events.clear();
        events.addAll(other.events);
    }

    int nonce(String key) {
        return accounts.containsKey(key) ? accounts.get(key).nonce() : 0;
    }

    void credit(String key, long amount) {
        accounts.put(key, accounts.getOrDefault(key, new Account(0, 0, 0, 0, 0)).plus(amount));
    }

    boolean canPay(String key, long fee) {
        return accounts.containsKey(key) && accounts.get(key).free() - fee >= existentialDeposit;
    }

    void charge(String key, long fee) {
        Account old = accounts.get(key);
        accounts.put(
                key, new Account(old.nonce() + 1, old.consumers(), old.free() - fee, old.reserved(), old.frozen()));
    }

    /** The error of a call that fails, which undoes all that it did. */
    Optional<String> dispatch(String sender, String call) {
        return dispatch(sender, ByteBuffer.wrap(HEX.parseHex(call)));
    }

    private Optional<String> dispatch(String sender, ByteBuffer in) {
        FakeState before = copy();
        String call = take(in, 2);
        String error =
                switch (call) {
                    case "0a00", "0a03" -> transfer(sender, address(in), compact(in), call.equals("0a03"));
                    case "0000", "0007" -> succeed(take(in, (int) compact(in)));
                    case "3209" -> succeed(compact(in) + address(in) + compact(in));
                    case "5902" -> compact(in) > 0 ? NOT_CONTROLLER : "";
                    case "2800", "2802" -> batch(sender, in, call.equals("2802"));
                    case "2900", "2901", "2903" -> new FakeMultisig(this, sender, in).dispatch(call.substring(2));
                    case "2a01", "2a02" -> succeed(address(in) + take(in, 5));
                    case "3d00" -> succeed(compact(in) + take(in, 18));
                    case "3d03" -> succeed(take(in, 2) + address(in));
                    case "3d04" -> succeed(take(in, 7));
                    case "2a00" -> proxy(in);
                    default -> throw new IllegalArgumentException(call);
                };
        if (!error.isEmpty()) {
            become(before);
        }
        return Optional.of(error).filter(text -> !text.isEmpty());
    }

    private static String succeed(String unusedArguments) {
        return "";
    }

    private String transfer(String sender, String recipient, long amount, boolean keepAlive) {
        Account from = accounts.get(sender);
        if (from == null || from.free() < amount) {
            return FUNDS_UNAVAILABLE;
        }
        boolean dies = from.free() - amount < existentialDeposit;
        if (dies && (keepAlive || from.consumers() > 0)) {
            return FROZEN;
        }
        if (blocked.contains(recipient)) {
            return BLOCKED;
        }
        accounts.put(sender, dies ? null : from.plus(-amount));
        accounts.remove(sender, null);
        credit(recipient, amount);
        paid.add(recipient);
        return "";
    }

    private String batch(String sender, ByteBuffer in, boolean allOrNothing) {
        long count = compact(in);
        for (int index = 0; index < count; index++) {
            Optional<String> error = dispatch(sender, in);
            if (error.isPresent()) {
                events.add("2800" + FakeSubstrate.u32(index) + error.get());
                return allOrNothing ? error.get() : "";
            }
            events.add("2803");
        }
        events.add("2801");
        return "";
    }

    /** Everyone is everyone's proxy here. */
    private String proxy(ByteBuffer in) {
        String real = address(in);
        if (typedProxies) {
            take(in, in.get());
        }
        String result = dispatch(real, in).map(error -> "01" + error).orElse("00");
        events.add("2a00" + result);
        return "";
    }

    private static String address(ByteBuffer in) {
        return take(in, 33).substring(2);
    }

    static String take(ByteBuffer in, int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return HEX.formatHex(bytes);
    }

    static long compact(ByteBuffer in) {
        int first = Byte.toUnsignedInt(in.get(in.position()));
        boolean big = first % 4 == 3;
        if (big) {
            in.get();
        }
        long value = 0;
        for (int index = 0; index < (big ? first / 4 + 4 : 1 << first % 4); index++) {
            value |= Byte.toUnsignedLong(in.get()) << 8 * index;
        }
        return big ? value : value >> 2;
    }
}
