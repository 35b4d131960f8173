package org.countersign.chains.stellar.codec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A call that has the name and argument types of one of the standard token functions. */
public record TokenCall(
        Action action,
        BigInteger amount,
        Address from,
        @Nullable Address to,
        @Nullable Address spender,
        @Nullable BigInteger lastLedger) {
    public enum Action {
        TRANSFER,
        APPROVE,
        BURN
    }

    public static Optional<TokenCall> of(HostFunction.Call call) {
        List<Address> who = new ArrayList<>();
        List<BigInteger> numbers = new ArrayList<>();
        StringJoiner signature = new StringJoiner(",", "(", ")");
        for (ScValue argument : call.arguments()) {
            if (argument instanceof ScValue.Reference reference) {
                who.add(reference.address());
                signature.add("address");
            } else if (argument instanceof ScValue.Whole whole) {
                numbers.add(whole.value());
                signature.add(whole.type());
            } else {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(
                switch (call.function().escaped() + signature) {
                    case "transfer(address,address,i128)" ->
                        new TokenCall(Action.TRANSFER, numbers.get(0), who.get(0), who.get(1), null, null);
                    case "transfer_from(address,address,address,i128)" ->
                        new TokenCall(Action.TRANSFER, numbers.get(0), who.get(1), who.get(2), who.get(0), null);
                    case "approve(address,address,i128,u32)" ->
                        new TokenCall(Action.APPROVE, numbers.get(0), who.get(0), null, who.get(1), numbers.get(1));
                    case "burn(address,i128)" ->
                        new TokenCall(Action.BURN, numbers.get(0), who.get(0), null, null, null);
                    case "burn_from(address,address,i128)" ->
                        new TokenCall(Action.BURN, numbers.get(0), who.get(1), null, who.get(0), null);
                    default -> null;
                });
    }

    /** Who gets the funds, or power over them. */
    @Nullable
    public Address beneficiary() {
        return action == Action.APPROVE ? spender : to;
    }
}
