package org.countersign.chains.stellar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A call that has the name and argument types of one of the standard token functions. */
record TokenCall(
        Action action,
        BigInteger amount,
        Address from,
        @Nullable Address to,
        @Nullable Address spender,
        @Nullable BigInteger lastLedger) {
    enum Action {
        TRANSFER("Transfer"),
        APPROVE("Approve"),
        BURN("Burn");

        private final String label;

        Action(String label) {
            this.label = label;
        }
    }

    static Optional<TokenCall> of(HostFunction.Call call) {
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
    Address beneficiary() {
        return action == Action.APPROVE ? spender : to;
    }

    void show(Screens screens, Asset token, Address contract) {
        screens.add(action.label, AppFormat.grouped(amount, Asset.DECIMALS) + " " + token.code() + "@" + contract)
                .add("From", from)
                .addIfPresent("To", to)
                .addIfPresent("Spender", spender)
                .addIfPresent("Exp Ledger", lastLedger == null ? null : AppFormat.grouped(lastLedger, 0));
    }

    String explain(Sheet sheet, Asset token) {
        String funds = token.coin().format(amount);
        sheet.text("Amount", funds).address("From", from);
        if (to != null) {
            sheet.recipient("To", to);
        }
        if (spender != null && action == Action.APPROVE) {
            sheet.recipient("Spender", spender).textIfPresent("Until ledger", lastLedger);
        } else if (spender != null) {
            sheet.address("Spender", spender);
        }
        if (action == Action.APPROVE && amount.signum() > 0) {
            sheet.danger(
                    "token-approval",
                    spender + " may then take up to " + funds + " from " + from + " without asking again.");
        }
        return switch (action) {
            case TRANSFER -> "transfer " + funds + " from " + from + " to " + to;
            case APPROVE -> "let " + spender + " spend " + funds + " of " + from;
            case BURN -> "destroy " + funds + " of " + from;
        };
    }
}
