package org.countersign.chains.polkadot.review;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.Coin;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.effects.CallEffects;
import org.countersign.chains.polkadot.effects.Units;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.MultisigCall;
import org.countersign.chains.polkadot.metadata.RuntimeInfo;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.polkadot.screens.DeviceScreens;
import org.countersign.chains.polkadot.screens.DrawnItems;
import org.countersign.chains.polkadot.screens.ScreenLimits;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/** Puts a payload into words, and sets them beside what the Ledger will show. */
public final class TransactionReview {
    private static final int SECONDS_A_MINUTE = 60;

    private final NetworkProfile network;
    private final SigningPayload payload;
    private final TransactionExtensions extensions;
    private final RuntimeInfo info;
    private final Units units;
    private final ReviewBuilder review;

    public TransactionReview(NetworkProfile network, SigningPayload payload, RuntimeInfo info) {
        this.network = network;
        this.payload = payload;
        this.info = info;
        extensions = payload.extensions();
        units = new Units(network);
        review = new ReviewBuilder(BuiltInNetworks.CHAIN, network.network());
    }

    public Review build(byte @Nullable [] sender, DeviceState.@Nullable Ready device) {
        Party signer = sender == null ? Party.SIGNER : Party.account(Addresses.format(network, sender));
        signer.address()
                .ifPresent(address -> review.address("From", address)
                        .slot(address, extensions.nonce().toString()));
        List<Effect> effects = CallEffects.of(payload.call(), sender, units);
        review.signer(signer);
        effects.forEach(review::effect);
        new CallRows(review, network, units, new Effects(signer, effects)).add("Call", payload.call());
        addFee(signer);
        review.text("Nonce", extensions.nonce().toString());
        addLifetime();
        BuiltInNetworks.closure(network).ifPresent(closure -> review.warn(Severity.CAUTION, "network-closed", closure));
        review.text("Network", network.label())
                .text(
                        "Runtime",
                        info.specName() + " " + extensions.specVersion() + ", transaction version "
                                + extensions.transactionVersion());
        byte[] digest = extensions.digest();
        review.code("Metadata digest", digest == null ? "None (mode 0)" : Hex.of(digest));
        DeviceScreens screens = new DeviceScreens(payload, info, device);
        Model model = DrawnItems.modelOf(device);
        DrawnItems.of(screens.normal(), model).showOn(model, review);
        Unseen.danger(
                        device,
                        ScreenLimits.MODELS,
                        new UnseenCalls(screens, sender, units, network.coin().format(extensions.tip()))::on)
                .ifPresent(review::warn);
        addDeviceNotes(screens);
        return review.buildFramed(headline -> framed(headline, effects));
    }

    /** A headline that sums many effects up has lost their own words, which say that a multisig's call may not run now. */
    private String framed(String headline, List<Effect> effects) {
        Call call = payload.call();
        if (MultisigCall.carriedBy(call).isEmpty()
                || effects.stream()
                        .map(Effect::clause)
                        .anyMatch(clause -> !clause.isEmpty() && headline.startsWith(clause))) {
            return headline;
        }
        boolean proposes = call.argument("maybe_timepoint")
                .filter(when -> when.variant().equals("None"))
                .isPresent();
        return (proposes ? "as a proposal, " : "as an approval, ") + headline;
    }

    private void addFee(Party signer) {
        Optional<Value> asset = payload.feeAsset();
        String currency = asset.map(this::feeCurrency).orElse(network.coin().ticker());
        review.text("Fee", "Set by the network, and paid in " + currency);
        BigInteger tip = extensions.tip();
        if (tip.signum() != 0) {
            review.text("Tip", network.coin().format(tip)).effect(tip(signer, tip));
        } else if (asset.isPresent()) {
            review.deviceNote("The Ledger does not show that the fee is paid in " + currency + ".");
        }
        if (tip.signum() != 0
                && payload.explicit().stream()
                        .anyMatch(each -> each.extension().equals(TransactionExtensions.ASSET_TIP))) {
            review.deviceNote(
                    "The Ledger shows the tip of " + network.coin().format(tip) + " in base units, as " + tip + ".");
        }
    }

    private Effect tip(Party signer, BigInteger tip) {
        String words = "a tip of " + network.coin().format(tip) + " on top of the fee.";
        Effect effect = Effect.fee(signer, Amount.exactly(tip, Denomination.coin(network.coin())))
                .inFull("Pay " + words);
        int decimals = network.coin().decimals();
        if (tip.compareTo(BigInteger.TEN.pow(decimals)) < 0) {
            return effect;
        }
        return effect.warn(
                tip.compareTo(BigInteger.TEN.pow(decimals + 1)) >= 0 ? Severity.DANGER : Severity.CAUTION,
                "high-tip",
                "This pays " + words + " A tip is rarely needed at all.");
    }

    private String feeCurrency(Value asset) {
        String exact = Locations.inline(asset);
        Optional<Value> location = Locations.in(asset);
        String place = location.map(Locations::describe).orElse(exact);
        return units.tokenAt(asset).map(Coin::ticker).orElse("the asset") + " (" + place + ")";
    }

    private void addLifetime() {
        Era era = extensions.era();
        if (era.isImmortal()) {
            review.text("Lifetime", "Immortal")
                    .warn(
                            Severity.CAUTION,
                            "immortal",
                            "This never expires. If the account is ever emptied and funded again, anyone can send it a"
                                    + " second time, until the next runtime upgrade.");
            return;
        }
        int blocks = Math.min(era.period(), network.blockHashCount());
        review.text("Lifetime", Text.count(blocks, "block") + duration(blocks) + ", counted from the block below")
                .text("Era", "Period " + era.period() + ", phase " + era.phase())
                .code("Block hash", Hex.of(extensions.blockHash()));
        if (era.period() > blocks) {
            review.warn(
                    Severity.NOTE,
                    "long-period",
                    "The period is " + era.period() + " blocks, but " + network.label() + " remembers only " + blocks
                            + ", so it expires sooner.");
        }
    }

    private String duration(int blocks) {
        long seconds = (long) blocks * network.blockSeconds();
        if (seconds == 0) {
            return "";
        }
        return " (about "
                + (seconds < 2 * SECONDS_A_MINUTE
                        ? Text.count(seconds, "second")
                        : Text.count(seconds / SECONDS_A_MINUTE, "minute"))
                + ")";
    }

    private void addDeviceNotes(DeviceScreens screens) {
        review.deviceNote("The Ledger never shows the sender or the fee.");
        if (!network.id().equals(info.specName())) {
            String alias =
                    "The Ledger calls " + network.label() + " by its runtime's name, \"" + info.specName() + "\".";
            review.warn(Severity.NOTE, "device-renames-network", alias).deviceNote(alias);
        }
        for (DeviceScreens.InCoin shown : screens.inCoin()) {
            if (!isInCoin(shown, screens.inCoin())) {
                String fault = "The Ledger will show \"" + shown.text() + "\", but it writes every amount of "
                        + shown.call().pallet() + " as " + network.coin().ticker()
                        + ", whatever token it is in. Go by this review.";
                review.warn(Severity.CAUTION, "device-misstates-amount", fault).deviceNote(fault);
            }
        }
        if (screens.normal().stream().anyMatch(row -> row.label().startsWith("Raw "))
                || payload.call().all().stream().anyMatch(Call::isXcm)) {
            review.deviceNote("The Ledger shows token and XCM amounts in base units, with no symbol.");
        }
        if (screens.normal().stream().anyMatch(row -> row.label().endsWith(" (hex)"))) {
            review.deviceNote("The Ledger shows remarks, XCM beneficiaries and 20-byte accounts as lower-case hex.");
        }
        warnOfLength(screens.expert().size());
    }

    /** Where a pallet has many tokens, the call's effects tell, unless two of its amounts look alike. */
    private boolean isInCoin(DeviceScreens.InCoin shown, List<DeviceScreens.InCoin> all) {
        if (Units.isNative(shown.call())) {
            return true;
        }
        boolean isAlone = all.stream()
                        .filter(other -> other.call().equals(shown.call())
                                && other.units().equals(shown.units()))
                        .count()
                == 1;
        return isAlone
                && shown.call().all().size() == 1
                && CallEffects.of(shown.call(), null, units).stream()
                        .map(Effect::amount)
                        .anyMatch(amount -> amount != null
                                && amount.asset().kind() == Denomination.Kind.COIN
                                && shown.units().equals(amount.units()));
    }

    private void warnOfLength(int expertItems) {
        if (expertItems > ScreenLimits.DRAWABLE_ITEMS) {
            review.deviceNote("In expert mode this takes " + expertItems
                    + " items; the Ledger draws 128 and refuses more than 255.");
        }
        if (payload.depth() > ScreenLimits.TESTED_DEPTH) {
            review.warn(
                    Severity.NOTE,
                    "deep-nesting",
                    "The calls are nested so deeply that the Ledger may run out of memory and refuse them.");
        }
    }
}
