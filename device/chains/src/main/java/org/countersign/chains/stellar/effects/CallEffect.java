package org.countersign.chains.stellar.effects;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Amount.Bound;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.HostFunction;
import org.countersign.chains.stellar.codec.KnownTokens;
import org.countersign.chains.stellar.codec.TokenCall;
import org.countersign.chains.stellar.screens.ContractScreens;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/**
 * The effect of one contract call.
 *
 * @param certain whether the transaction makes this call, rather than only allowing a contract to
 */
record CallEffect(EffectList effects, boolean certain) implements HostFunction.Visitor<Effect> {
    private static final String UNKNOWN_CALL = "unknown-contract-call";

    /** Empty unless it is a standard token function with an amount that a token could take. */
    static Optional<TokenCall> tokenCall(HostFunction function) {
        return function instanceof HostFunction.Call call
                ? TokenCall.of(call).filter(token -> token.amount().signum() >= 0)
                : Optional.empty();
    }

    @Override
    public Effect call(HostFunction.Call call) {
        return tokenCall(call).map(token -> token(token, call.contract())).orElseGet(() -> {
            CallArguments arguments = new CallArguments(call.arguments());
            Effect effect = Effect.of(
                    Kind.UNKNOWN, "call " + EffectList.quoted(call.function()) + " on the contract " + call.contract());
            return EffectList.ending(effect, arguments.words())
                    .naming(List.of(call.contract().toString()))
                    .naming(arguments.addresses())
                    .warn(
                            Severity.NOTE,
                            UNKNOWN_CALL,
                            "Countersign shows a contract call's arguments, but cannot know what the contract does with them.");
        });
    }

    private Effect token(TokenCall call, Address contract) {
        Optional<Asset> known = KnownTokens.byContract(contract, effects.network());
        Denomination token =
                known.map(effects::denomination).orElseGet(() -> Denomination.baseUnits("the token " + contract));
        Effect effect =
                switch (call.action()) {
                    case TRANSFER -> transfer(call, requireNonNull(call.to()), token);
                    case APPROVE -> approval(call, requireNonNull(call.spender()), token);
                    case BURN ->
                        Effect.of(Kind.PAY, "destroy " + token.format(call.amount()) + " held by " + call.from())
                                .to(Party.other("nobody"))
                                .amount(Amount.exactly(call.amount(), token));
                };
        effect = effect.from(EffectList.holder(call.from()));
        if (call.spender() != null && call.action() != TokenCall.Action.APPROVE) {
            effect = EffectList.ending(effect, ", out of the allowance of " + call.spender())
                    .naming(List.of(call.spender().toString()));
        }
        if (known.isPresent()) {
            return effect;
        }
        effect = effect.warn(
                Severity.NOTE,
                UNKNOWN_CALL,
                "Countersign does not know the token " + contract
                        + ", and goes by the name of its function. Its decimals and worth are not known.");
        Optional<Asset> namesake = ContractScreens.tokenOnDevice(contract);
        return namesake.isEmpty()
                ? effect
                : effect.warn(
                        Severity.CAUTION,
                        "public-network-token",
                        contract + " is the contract of " + namesake.get().code()
                                + " only on the public network. Check that you chose the right one.");
    }

    /** Anyone can list a payment to us that is never made, so one that is merely allowed is no promise. */
    private Effect transfer(TokenCall call, Address to, Denomination token) {
        boolean promised = !certain && effects.isSigner(to) && !effects.isSigner(call.from());
        Amount amount = new Amount(token, call.amount(), promised ? Bound.AT_MOST : Bound.EXACT);
        return Effect.of(Kind.PAY, "transfer " + amount.text() + " from " + call.from() + " to " + to)
                .to(effects.recipient(to, call.from()))
                .amount(amount);
    }

    private static Effect approval(TokenCall call, Address spender, Denomination token) {
        Party party = Party.account(spender.toString());
        if (call.amount().signum() == 0) {
            return Effect.of(
                            Kind.REVOKE,
                            "stop " + spender + " from spending " + token.name() + " held by " + call.from())
                    .to(party);
        }
        String funds = token.format(call.amount());
        return EffectList.ending(
                        Effect.of(Kind.GRANT, "let " + spender + " spend " + funds + " held by " + call.from()),
                        " until ledger " + call.lastLedger())
                .to(party)
                .amount(Amount.atMost(call.amount(), token))
                .warn(
                        Severity.DANGER,
                        "token-approval",
                        spender + " may then take up to " + funds + " from " + call.from() + " without asking again.");
    }

    /** A constructor is a call like any other, once it is given something. */
    @Override
    public Effect create(HostFunction.Create create) {
        Effect effect = Effect.of(
                        create.arguments().isEmpty() ? Kind.OTHER : Kind.UNKNOWN,
                        "create a contract from " + Visible.line(ValueText.of(create.executable())))
                .naming(EffectList.texts(Stream.ofNullable(create.executable().owner())));
        if (create.origin() instanceof HostFunction.Deployer deployer) {
            effect = EffectList.ending(effect, ", deployed by " + deployer.address())
                    .naming(List.of(deployer.address().toString()));
        } else if (create.origin() instanceof HostFunction.Wrapped wrapped) {
            effect = EffectList.ending(effect, " for " + effects.name(wrapped.asset()));
        }
        CallArguments arguments = new CallArguments(create.arguments());
        return create.arguments().isEmpty()
                ? effect
                : EffectList.ending(effect, ", and run its constructor" + arguments.words())
                        .naming(arguments.addresses());
    }

    @Override
    public Effect upload(HostFunction.Upload upload) {
        return Effect.of(Kind.OTHER, "upload " + Text.count(upload.code().length(), "byte") + " of contract code");
    }
}
