package org.countersign.app.window.session;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Subscription;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Wallet;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.registry.Chains;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Outcome;
import org.jspecify.annotations.Nullable;

/** The Ledger's state, measured against what the present page needs, and which wallet it holds. */
public final class DeviceViewModel {
    private static final int FINGERPRINT_BYTES = 8;

    /** What the present page needs; with no chain, any app will do. */
    public record Need(
            @Nullable Chain chain,
            List<LedgerApp> apps,
            @Nullable KnownAccount account) {}

    /** A wallet is known by a key that it derives, since USB tells nothing. */
    public record Identity(String chain, String fingerprint) {}

    private final ReadOnlyObjectWrapper<DeviceState> state = new ReadOnlyObjectWrapper<>(new DeviceState.Absent());
    private final ReadOnlyObjectWrapper<Need> need;
    private final ReadOnlyObjectWrapper<Optional<Identity>> identity = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty prompting = new SimpleBooleanProperty();
    private final BooleanBinding ready =
            Bindings.createBooleanBinding(() -> state.get() instanceof DeviceState.Ready, state);
    private final DeviceService service;
    private final Chains chains;
    private final Executor ui;
    private int changes;
    private int holds;
    private boolean focused = true;

    public DeviceViewModel(DeviceService service, Chains chains, Executor ui) {
        this.service = service;
        this.chains = chains;
        this.ui = ui;
        need = new ReadOnlyObjectWrapper<>(new Need(null, List.of(), null));
        prompting.subscribe(this::attend);
    }

    public static KeySpec identityKey(Chain chain) {
        return chain.keys().key(chain.networks().get(0), null, null);
    }

    public static String fingerprint(Account identityAccount) {
        return HexFormat.of().formatHex(Hashes.sha256(identityAccount.publicKeyBytes()), 0, FINGERPRINT_BYTES);
    }

    public DeviceService service() {
        return service;
    }

    public Wallet wallet(Chain chain) {
        return new Wallet(service, chain);
    }

    public ReadOnlyObjectProperty<DeviceState> state() {
        return state.getReadOnlyProperty();
    }

    public BooleanBinding absent() {
        return Bindings.createBooleanBinding(() -> state.get() instanceof DeviceState.Absent, state);
    }

    /** Whether all that stands in the way is that the needed app is not open. */
    public boolean canOpenApp() {
        return state.get() instanceof DeviceState.Dashboard || state.get() instanceof DeviceState.OtherApp;
    }

    public BooleanExpression ready() {
        return ready;
    }

    public DeviceState.@Nullable Ready readyDevice() {
        return state.get() instanceof DeviceState.Ready device ? device : null;
    }

    public ReadOnlyObjectProperty<Need> need() {
        return need.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Identity>> identity() {
        return identity.getReadOnlyProperty();
    }

    /** True while the device may be asking the user something, during which the page must stay as it is. */
    public BooleanProperty prompting() {
        return prompting;
    }

    /** With no focus and no work in hand, the Ledger is left to other wallets. */
    public void setFocused(boolean hasFocus) {
        focused = hasFocus;
        attend();
    }

    /** Counts as work in hand until it is unsubscribed: a page holds this while it has something to be signed. */
    public Subscription hold() {
        holds++;
        attend();
        AtomicBoolean released = new AtomicBoolean();
        return () -> {
            if (!released.getAndSet(true)) {
                holds--;
                attend();
            }
        };
    }

    public boolean hasWorkInHand() {
        return holds > 0 || prompting.get();
    }

    private void attend() {
        if (hasWorkInHand() || (focused && need.get().chain() != null)) {
            service.attend(DeviceService.Attention.WAITING);
        } else {
            service.attend(focused ? DeviceService.Attention.WATCHING : DeviceService.Attention.NONE);
        }
    }

    public void needAny() {
        setNeed(new Need(
                null,
                chains.all().stream()
                        .flatMap(chain -> chain.keys().apps().stream())
                        .toList(),
                null));
    }

    public void need(Chain chain, List<LedgerApp> apps) {
        setNeed(new Need(chain, apps, null));
    }

    public void need(KnownAccount account) {
        setNeed(new Need(account.chain(), account.apps(), account));
    }

    private void setNeed(Need next) {
        boolean sameApps = next.apps().equals(need.get().apps());
        need.set(next);
        if (sameApps) {
            attend();
            return;
        }
        // Until the device is asked again, "ready" for the last page must not pass for "ready" for this one.
        if (state.get() instanceof DeviceState.Ready device
                && next.apps().stream().noneMatch(app -> app.name().equals(device.app()))) {
            update(new DeviceState.OtherApp(
                    device.model(),
                    device.app(),
                    device.version(),
                    next.apps().get(0).name()));
        }
        service.watch(
                next.apps(),
                fresh -> ui.execute(() -> {
                    if (need.get().apps().equals(next.apps())) {
                        update(fresh);
                    }
                }));
        attend();
    }

    private void update(DeviceState next) {
        int change = ++changes;
        if (!next.equals(state.get())) {
            identity.set(Optional.empty());
        }
        state.set(next);
        if (next instanceof DeviceState.Ready device && identity.get().isEmpty()) {
            chains.all().stream()
                    .filter(chain -> chain.keys().apps().stream()
                            .anyMatch(app -> app.name().equals(device.app())))
                    .findFirst()
                    .ifPresent(chain -> identify(chain, change));
        }
    }

    private void identify(Chain chain, int change) {
        wallet(chain).read(List.of(identityKey(chain)), step -> {}).whenEnded(ui, outcome -> {
            if (change == changes && outcome instanceof Outcome.Done<List<Account>> done) {
                identity.set(Optional.of(
                        new Identity(chain.id(), fingerprint(done.value().get(0)))));
            }
        });
    }
}
