package org.countersign.app.window.accounts;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.countersign.app.core.Workspace;
import org.countersign.app.online.Balance;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Network;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Visible;

/** The balances of some accounts, from the last look. Online, old ones are renewed, one account at a time. */
public final class BalancesViewModel {
    private static final Duration FRESH = Duration.ofMinutes(1);
    /** A long list is renewed less often, so that nodes get about four looks a minute however long it is. */
    private static final Duration PER_ACCOUNT = Duration.ofSeconds(15);

    private static final Duration AFTER_FAILURE = Duration.ofMinutes(5);

    private record Failure(Instant at, String text) {}

    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final BooleanProperty asking = new SimpleBooleanProperty();
    private final Map<String, LastLook> looks = new HashMap<>();
    private final Map<Network, Failure> failures = new HashMap<>();
    private final ObservableList<KnownAccount> accounts;
    private final Workspace workspace;
    private final OnlineMode mode;
    private final Background background;
    private final Texts texts;
    private boolean active;

    public BalancesViewModel(
            ObservableList<KnownAccount> accounts,
            Workspace workspace,
            OnlineMode mode,
            Background background,
            Texts texts) {
        this.accounts = accounts;
        this.workspace = workspace;
        this.mode = mode;
        this.background = background;
        this.texts = texts;
    }

    public Subscription enter() {
        active = true;
        failures.clear();
        refresh();
        return Subscription.combine(
                accounts.subscribe(this::refresh),
                mode.on().subscribe(() -> {
                    failures.clear();
                    refresh();
                }),
                () -> active = false);
    }

    /** Runs the listener now, and whenever a figure or its age may have changed. */
    public void watch(Runnable listener) {
        revision.subscribe(number -> listener.run());
    }

    public BooleanExpression asking() {
        return asking;
    }

    /** Reads what is saved, and then asks for what is old. */
    public void refresh() {
        List<KnownAccount> all = List.copyOf(accounts);
        Map<String, LastLook> saved = new HashMap<>();
        background.run(
                () -> {
                    all.forEach(known -> LastLook.savedIn(workspace.store(), known.saved())
                            .ifPresent(look -> saved.put(LastLook.key(known.saved()), look)));
                    return all.stream()
                            .filter(known -> mode.mayAskUnprompted(
                                    known.chain(), known.account().network()))
                            .toList();
                },
                allowed -> {
                    saved.forEach((key, look) ->
                            looks.merge(key, look, (held, read) -> held.at().isAfter(read.at()) ? held : read));
                    changed();
                    start(allowed.stream().filter(this::isDue).toList());
                },
                failure -> all.forEach(known -> fail(known, failure)));
    }

    /** Asks for every account, as the user wants it now. */
    public void askNow() {
        failures.clear();
        start(List.copyOf(accounts));
    }

    private boolean isDue(KnownAccount known) {
        Duration interval = Collections.max(List.of(FRESH, PER_ACCOUNT.multipliedBy(accounts.size())));
        return look(known)
                .map(look -> since(look.at()).abs().compareTo(interval) >= 0)
                .orElse(true);
    }

    private void start(List<KnownAccount> queue) {
        if (!asking.get()) {
            next(queue);
        }
    }

    private void next(List<KnownAccount> waiting) {
        List<KnownAccount> queue =
                waiting.stream().filter(known -> !isResting(known)).toList();
        asking.set(active && mode.isAllowed() && !queue.isEmpty());
        changed();
        if (!asking.get()) {
            return;
        }
        KnownAccount known = queue.get(0);
        List<KnownAccount> rest = queue.subList(1, queue.size());
        background.online(
                () -> mode.connectQuietly()
                        .balances(
                                known.chain(),
                                known.account().network(),
                                known.account().address(),
                                Values.NONE),
                balances -> {
                    keep(known, new LastLook(workspace.clock().instant(), balances));
                    next(rest);
                },
                failure -> {
                    fail(known, failure);
                    next(rest);
                });
    }

    private void keep(KnownAccount known, LastLook look) {
        failures.remove(known.account().network());
        looks.put(LastLook.key(known.saved()), look);
        if (active) {
            background.change(
                    () -> look.saveIn(workspace.store(), known.saved()), () -> {}, failure -> fail(known, failure));
        }
    }

    private void fail(KnownAccount known, Throwable failure) {
        failures.put(known.account().network(), new Failure(workspace.clock().instant(), texts.failure(failure)));
        changed();
    }

    private boolean isResting(KnownAccount known) {
        Failure failure = failures.get(known.account().network());
        return failure != null && since(failure.at()).compareTo(AFTER_FAILURE) < 0;
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }

    private Duration since(Instant then) {
        return Duration.between(then, workspace.clock().instant());
    }

    private Optional<LastLook> look(KnownAccount known) {
        return Optional.ofNullable(looks.get(LastLook.key(known.saved())));
    }

    public List<Balance> balances(KnownAccount known) {
        return look(known).map(LastLook::balances).orElse(List.of());
    }

    /** Why the last look at the account's network failed, or nothing. */
    public String problem(KnownAccount known) {
        return Optional.ofNullable(failures.get(known.account().network()))
                .map(Failure::text)
                .orElse("");
    }

    /** Only the network's own coin is named, since anyone can issue a token of any name. */
    public String headline(KnownAccount known) {
        return balances(known).stream()
                .findFirst()
                .map(first -> Visible.line(first.coin().format(first.total())))
                .orElse("");
    }

    /** How many other assets there are, and how old the figures are. */
    public String caption(KnownAccount known) {
        int others = balances(known).size() - 1;
        String age = look(known).map(look -> age(look.at())).orElse("");
        String state = !problem(known).isEmpty()
                ? texts.get("balance.failed")
                : age.isEmpty() && asking.get() ? texts.get("balance.asking") : "";
        return Stream.of(others > 0 ? texts.count("balance.others", others) : "", age, state)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private String age(Instant at) {
        Duration age = since(at);
        if (age.isNegative() || age.toDays() > 0) {
            return texts.get("balance.on", texts.day(at));
        }
        if (age.toHours() > 0) {
            return texts.count("balance.hours", age.toHoursPart());
        }
        return age.toMinutes() > 0 ? texts.count("balance.minutes", age.toMinutesPart()) : texts.get("balance.now");
    }
}
