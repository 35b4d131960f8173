package org.countersign.chains.polkadot.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Party;
import org.jspecify.annotations.Nullable;

/** Follows an XCM program on one chain, and into those that it sends on, to where each asset ends. */
final class XcmProgram {
    private final XcmValues here;
    private final XcmOutcome outcome;
    private final Holding holding = new Holding();
    private final Holding fees = new Holding();

    /** All that has been in the register, any of which may be there when a step fails. */
    private final Holding everHeld = new Holding();

    private final List<List<Value>> handlers = new ArrayList<>();
    private List<Value> appendix = List.of();
    private boolean inHandler;
    private boolean boughtExecution;
    private boolean lostTrack;

    /** Whose assets it can withdraw. Null once that power is given up, as it is on arrival with a transfer. */
    private @Nullable Party origin;

    XcmProgram(XcmValues here, XcmOutcome outcome, @Nullable Party origin, List<Holding.Lot> arriving) {
        this.here = here;
        this.outcome = outcome;
        this.origin = origin;
        hold(arriving);
    }

    static List<Value> instructions(Argument program) {
        List<Value> instructions = program.list().stream().map(Argument::taken).toList();
        Argument.expect(instructions.stream()
                .allMatch(each ->
                        each.typeName().equals("Instruction") && !each.variant().isEmpty()));
        return instructions;
    }

    void run(List<Value> instructions) {
        Party firstOrigin = origin;
        instructions.forEach(this::step);
        inHandler = true;
        for (List<Value> handler : handlers) {
            XcmProgram failed = new XcmProgram(here, outcome.ifFailing(here), firstOrigin, everHeld.lots());
            failed.inHandler = true;
            handler.forEach(failed::step);
        }
        appendix.forEach(this::step);
        outcome.leftOver(here, fees.lots(), true, false);
        outcome.leftOver(here, holding.lots(), boughtExecution, lostTrack);
    }

    private void step(Value instruction) {
        try {
            Argument arguments = Argument.allOf(here.units().network(), instruction);
            Runnable action = read(instruction.variant(), arguments);
            arguments.checkAllRead();
            action.run();
        } catch (Argument.Unexpected notUnderstood) {
            lostTrack = true;
            outcome.add(UnknownEffect.ofInstruction(instruction, here.chain(), here.units()));
        }
    }

    /** Reading changes nothing, so that an instruction with a stray argument is not half carried out. */
    private Runnable read(String name, Argument in) {
        return switch (name) {
            case "WithdrawAsset" -> {
                List<Holding.Lot> lots = withdrawn(in.at(0));
                yield () -> hold(lots);
            }
            case "ClaimAsset" -> {
                in.field("ticket").skip();
                Party trap = outcome.trapOf(here, origin());
                List<Holding.Lot> lots = lots(trap, here.assets(in.field("assets")));
                yield () -> hold(lots);
            }
            case "TransferAsset" -> {
                List<Holding.Lot> lots = withdrawn(in.field("assets"));
                XcmValues.Beneficiary to = here.beneficiary(in.field("beneficiary"));
                yield () -> outcome.deposit(here, lots, to, false);
            }
            case "DepositAsset" -> {
                Holding.Filter filter = here.filter(in.field("assets"));
                XcmValues.Beneficiary to = here.beneficiary(in.field("beneficiary"));
                yield () -> outcome.deposit(here, holding.take(filter), to, lostTrack);
            }
            case "TransferReserveAsset" -> {
                List<Holding.Lot> lots = withdrawn(in.field("assets"));
                yield sendOn(in, "dest", () -> lots);
            }
            case "DepositReserveAsset", "InitiateTeleport", "InitiateReserveWithdraw" -> {
                Holding.Filter filter = here.filter(in.field("assets"));
                yield sendOn(
                        in, name.equals("InitiateReserveWithdraw") ? "reserve" : "dest", () -> holding.take(filter));
            }
            case "InitiateTransfer" -> initiateTransfer(in);
            case "ExchangeAsset" -> exchange(in);
            case "BurnAsset" -> {
                Holding.Filter filter = Holding.Filter.of(here.assets(in.at(0)));
                yield () -> outcome.burn(holding.take(filter));
            }
            case "SetAppendix", "SetErrorHandler" -> {
                // Each handler is followed twice, so handlers within handlers would take for ever.
                Argument.expect(!inHandler);
                List<Value> handler = instructions(in.at(0));
                yield () -> {
                    handlers.add(handler);
                    appendix = name.equals("SetAppendix") ? handler : appendix;
                };
            }
            default -> readHousekeeping(name, in);
        };
    }

    private Runnable readHousekeeping(String name, Argument in) {
        return switch (name) {
            case "BuyExecution" -> {
                in.field("weight_limit").skip();
                Amount most = here.asset(in.field("fees"));
                yield () -> {
                    boughtExecution = true;
                    outcome.execution(here, most);
                };
            }
            case "PayFees" -> {
                Holding.Filter filter = Holding.Filter.of(List.of(here.asset(in.field("asset"))));
                yield () -> fees.add(holding.take(filter));
            }
            case "RefundSurplus" -> () -> holding.add(fees.take(Holding.Filter.ALL));
            case "ClearOrigin" -> () -> origin = null;
            case "ClearError", "ClearTopic" -> () -> {};
            case "SetTopic", "SetFeesMode" -> {
                in.at(0).skip();
                yield () -> {};
            }
            default -> throw new Argument.Unexpected();
        };
    }

    private Runnable sendOn(Argument in, String destination, Supplier<List<Holding.Lot>> lots) {
        XcmValues there = here.chainAt(in.field(destination));
        List<Value> program = instructions(in.field("xcm"));
        return () -> next(there, null, lots.get()).run(program);
    }

    private Runnable initiateTransfer(Argument in) {
        XcmValues there = here.chainAt(in.field("destination"));
        Optional<Holding.Filter> forFees = in.field("remote_fees").optional().map(this::transferFilter);
        List<Holding.Filter> filters =
                in.field("assets").list().stream().map(this::transferFilter).toList();
        Party remoteOrigin = in.field("preserve_origin").flag() ? outcome.accountOf(there, origin()) : null;
        List<Value> program = instructions(in.field("remote_xcm"));
        // A filter can still turn out not to be understood, so it is tried on a copy first.
        Holding trial = new Holding();
        trial.add(holding.lots());
        Stream.concat(forFees.stream(), filters.stream()).forEach(trial::take);
        return () -> {
            List<Holding.Lot> paid = forFees.map(holding::take).orElse(List.of());
            XcmProgram next = next(
                    there,
                    remoteOrigin,
                    filters.stream()
                            .flatMap(filter -> holding.take(filter).stream())
                            .toList());
            next.fees.add(paid);
            next.everHeld.add(paid);
            next.run(program);
        };
    }

    private Holding.Filter transferFilter(Argument filter) {
        Argument.expect(Set.of("Teleport", "ReserveDeposit", "ReserveWithdraw").contains(filter.variant()));
        return here.filter(filter.at(0));
    }

    /** If it is not maximal, it buys exactly what is wanted, and the change stays in the register. */
    private Runnable exchange(Argument in) {
        Holding.Filter give = here.filter(in.field("give"));
        List<Amount> want = here.assets(in.field("want"));
        boolean maximal = in.field("maximal").flag();
        Argument.expect(!want.isEmpty());
        return () -> {
            List<Holding.Lot> sold = holding.take(give);
            Argument.expect(!sold.isEmpty());
            Party market = Party.other("an exchange on " + here.name());
            List<Holding.Lot> bought = lots(market, want).stream()
                    .map(lot -> lot.of(lot.units(), maximal ? Amount.Bound.AT_LEAST : Amount.Bound.EXACT))
                    .toList();
            outcome.exchange(here, sold, market, bought);
            hold(bought);
            if (!maximal) {
                hold(sold.stream()
                        .map(lot -> new Holding.Lot(
                                market, Amount.atMost(lot.units(), lot.amount().asset())))
                        .toList());
            }
        };
    }

    private XcmProgram next(XcmValues there, @Nullable Party remoteOrigin, List<Holding.Lot> lots) {
        XcmProgram next = new XcmProgram(there, outcome, remoteOrigin, lots);
        next.inHandler = inHandler;
        next.lostTrack = lostTrack && lots.isEmpty();
        return next;
    }

    private void hold(List<Holding.Lot> lots) {
        holding.add(lots);
        everHeld.add(lots);
    }

    private List<Holding.Lot> withdrawn(Argument assets) {
        return lots(origin(), here.assets(assets));
    }

    private Party origin() {
        if (origin == null) {
            throw new Argument.Unexpected();
        }
        return origin;
    }

    static List<Holding.Lot> lots(Party payer, List<Amount> amounts) {
        return amounts.stream().map(amount -> new Holding.Lot(payer, amount)).toList();
    }
}
