package org.countersign.app.window.send;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Quote;
import org.countersign.app.window.form.Assistance;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.jspecify.annotations.Nullable;

/**
 * Errors, the balance, the fee and lists of choices. They are worked out when the user pauses, and an answer counts only
 * for the draft and the very edit that it was asked for.
 */
final class SendAdviceViewModel {
    private static final String FIRST_TO = Field.cell(Field.PAYMENTS, 0, Field.TO);
    private static final String FIRST_AMOUNT = Field.cell(Field.PAYMENTS, 0, Field.AMOUNT);

    private record Checked(Values values, List<InputException> refusals) {}

    private record Held(PaidAsset asset, Balance balance) {}

    /** The fee, or why there is none. */
    final StringProperty fee = new SimpleStringProperty("");

    final StringProperty creation = new SimpleStringProperty("");

    private final ObservableValue<Draft> draft;
    private final OnlineMode mode;
    private final Background background;
    private final Texts texts;
    private final Runnable awaitPause;
    private @Nullable Draft shown;
    private @Nullable Held held;
    private int visit;
    private int edit;

    /** {@code awaitPause} starts the wait anew, at whose end {@link #settle} is to be called. */
    SendAdviceViewModel(
            ObservableValue<Draft> draft, OnlineMode mode, Background background, Texts texts, Runnable awaitPause) {
        this.draft = draft;
        this.mode = mode;
        this.background = background;
        this.texts = texts;
        this.awaitPause = awaitPause;
        draft.subscribe((before, now) -> forget());
        mode.on().subscribe((before, now) -> forget());
        Draft.onEdit(draft, this::edited);
    }

    /** Drops all that a node said, and all that it has yet to say. */
    void forget() {
        visit++;
        held = null;
        if (shown != null) {
            shown.fields().assistance.choices.clear();
            shown.fields().assistance.spendable.set("");
            shown.fields().assistance.max.set(null);
        }
        shown = null;
        edited();
    }

    private void edited() {
        edit++;
        fee.set("");
        creation.set("");
        awaitPause.run();
    }

    void settle() {
        Draft current = draft.getValue();
        if (current == null) {
            return;
        }
        if (shown == null) {
            shown = current;
            if (mode.on().get()) {
                current.listedByNode().forEach(field -> list(current, field));
            }
        }
        Supplier<Values> snapshot = current.fields().snapshot();
        background.run(
                () -> {
                    Values values = snapshot.get();
                    return new Checked(values, DraftCheck.refusals(current, values));
                },
                unlessEdited(checked -> {
                    current.fields().flag(checked.refusals());
                    if (mode.on().get() && current.hasPayments()) {
                        askBalance(current, checked);
                    }
                }),
                unlessEdited(failure -> current.fields()
                        .flag(failure instanceof InputException refusal ? List.of(refusal) : List.of())));
    }

    private void list(Draft current, String field) {
        int asked = visit;
        KnownAccount from = current.from();
        background.online(
                () -> mode.connect().choices(from.chain(), current.form(), field, from.account()),
                choices -> {
                    if (asked == visit) {
                        current.fields().assistance.choices.put(field, choices);
                    }
                },
                unlessEdited(failure -> fee.set(texts.get("send.noList", texts.failure(failure)))));
    }

    private void askBalance(Draft current, Checked checked) {
        Values values = checked.values();
        Assistance assistance = current.fields().assistance;
        Optional<PaidAsset> asset = soleAsset(current, values);
        if (held != null && asset.equals(Optional.of(held.asset()))) {
            askFee(current, checked);
            return;
        }
        held = null;
        assistance.spendable.set("");
        assistance.max.set(null);
        if (asset.isEmpty()) {
            askFee(current, checked);
            return;
        }
        background.online(
                () -> holding(current, values, asset.get()),
                unlessEdited(balance -> {
                    held = new Held(asset.get(), balance);
                    assistance.spendable.set(
                            texts.get("send.spendable", balance.coin().format(balance.spendable()), balance.note())
                                    .strip());
                    assistance.max.set(() -> fillMost(current));
                    askFee(current, checked);
                }),
                unlessEdited(failure -> assistance.spendable.set(texts.get("send.noBalance", texts.failure(failure)))));
    }

    /** Empty when the rows pay several assets, or one that is not yet known. */
    private static Optional<PaidAsset> soleAsset(Draft current, Values values) {
        List<Values> rows = current.payments(values);
        try {
            List<PaidAsset> assets = (rows.isEmpty() ? List.of(Values.NONE) : rows)
                    .stream().map(row -> current.asset(values, row)).distinct().toList();
            return assets.size() == 1 ? Optional.of(assets.get(0)) : Optional.empty();
        } catch (InputException unknown) {
            return Optional.empty();
        }
    }

    private void askFee(Draft current, Checked checked) {
        Values values = checked.values();
        boolean incomplete = checked.refusals().stream()
                .anyMatch(refusal -> refusal.field()
                        .filter(key -> key.startsWith(Field.PAYMENTS) || values.has(key))
                        .isPresent());
        if (incomplete || current.payments(values).isEmpty()) {
            return;
        }
        background.online(
                () -> quote(current, values),
                unlessEdited(answer -> answer.ifPresent(quote -> show(current, values, quote))),
                unlessEdited(failure -> {
                    if (failure instanceof InputException refusal
                            && refusal.field().filter(values::has).isPresent()) {
                        current.fields().flag(List.of(refusal));
                    } else {
                        fee.set(texts.get("send.noFee", texts.failure(failure)));
                    }
                }));
    }

    private void show(Draft current, Values values, Quote quote) {
        fee.set(texts.get("send.fee." + quote.kind(), quote.coin().format(quote.fee())));
        creation.set(
                quote.creates().isEmpty()
                        ? ""
                        : texts.count("send.creates", quote.creates().size()));
        Held known = held;
        if (known != null) {
            List<Values> rows = current.payments(values);
            BigInteger needed = rows.stream()
                    .map(row -> row.read(Field.AMOUNT, known.asset().coin()::parse))
                    .reduce(paysFee(known.asset(), quote) ? quote.fee() : BigInteger.ZERO, BigInteger::add);
            try {
                known.balance().checkCovers(needed);
            } catch (InputException tooMuch) {
                current.fields()
                        .flag(List.of(tooMuch.at(rows.get(rows.size() - 1).key(Field.AMOUNT))));
            }
        }
    }

    private void fillMost(Draft current) {
        Supplier<Values> snapshot = current.fields().snapshot();
        background.online(
                () -> most(current, snapshot.get()),
                unlessEdited(amount -> current.fields().set(FIRST_AMOUNT, amount)),
                unlessEdited(failure -> fee.set(current.fields().place(failure))));
    }

    /** The fee is asked for the whole balance, which costs no less than any smaller amount. */
    private String most(Draft current, Values typed) {
        Values values = typed.has(FIRST_TO)
                ? typed
                : typed.with(FIRST_TO, current.from().account().address());
        PaidAsset asset = current.asset(values, values.rows(Field.PAYMENTS).get(0));
        BigInteger most = holding(current, values, asset).spendable();
        if (most.signum() > 0) {
            most = most.subtract(
                    quote(current, values.with(FIRST_AMOUNT, asset.coin().plain(most)))
                            .filter(quote -> paysFee(asset, quote))
                            .map(Quote::allowance)
                            .orElse(BigInteger.ZERO));
        }
        if (most.signum() <= 0) {
            throw values.refuse(
                    FIRST_AMOUNT, "insufficient-funds", texts.get("send.nothingLeft"), texts.get("send.fundFirst"));
        }
        return asset.coin().plain(most);
    }

    private static boolean paysFee(PaidAsset asset, Quote quote) {
        return quote.kind() != Quote.Kind.SIGNERS
                && asset.issuer().isEmpty()
                && asset.coin().equals(quote.coin());
    }

    private Balance holding(Draft current, Values values, PaidAsset asset) {
        return mode.connect().holding(current.from().chain(), current.from().account(), values, asset);
    }

    private Optional<Quote> quote(Draft current, Values values) {
        return mode.connect()
                .quote(
                        current.from().chain(),
                        current.form(),
                        values.with(Field.MAY_CREATE, "true"),
                        current.from().account());
    }

    private <T> Consumer<T> unlessEdited(Consumer<T> action) {
        int asked = edit;
        return answer -> {
            if (asked == edit) {
                action.accept(answer);
            }
        };
    }
}
