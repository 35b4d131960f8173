package org.countersign.app.window.receive;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.app.core.LookAlike;
import org.countersign.app.online.Movement;
import org.countersign.app.online.Movement.Direction;
import org.countersign.app.store.Store;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.text.Visible;

/** Puts an account's activity into words, and marks what may have been planted there. It reads the store. */
final class ActivityLines {
    /** Less than this, unasked, is how a stranger gets an address or an advertisement into the list. */
    private static final BigDecimal DUST = new BigDecimal("0.01");

    record Line(
            Direction direction,
            String title,
            String time,
            String address,
            List<String> notes,
            boolean dust,
            String lookAlike) {}

    private final KnownAccount known;
    private final Store store;
    private final Texts texts;

    ActivityLines(KnownAccount known, Store store, Texts texts) {
        this.known = known;
        this.store = store;
        this.texts = texts;
    }

    List<Line> of(List<Movement> movements) {
        String chain = known.chain().id();
        Map<String, String> names = new HashMap<>();
        store.contacts()
                .of(chain)
                .forEach(each -> names.put(each.address(), each.shownName().label()));
        store.accounts()
                .of(chain)
                .forEach(each -> names.put(each.address(), each.shownName().label()));
        Set<String> familiar = new HashSet<>(names.keySet());
        familiar.addAll(store.history().recipients(chain));
        // Thieves also imitate earlier payers, and those paid from another wallet. So the list is read oldest first.
        List<Line> lines = new ArrayList<>();
        for (int index = movements.size() - 1; index >= 0; index--) {
            Movement movement = movements.get(index);
            Line line = line(movement, names, familiar);
            if (!line.dust() && line.lookAlike().isEmpty()) {
                familiar.add(movement.counterparty());
            }
            lines.add(0, line);
        }
        return lines;
    }

    private Line line(Movement movement, Map<String, String> names, Set<String> familiar) {
        String address = movement.counterparty();
        BigInteger units = movement.units();
        String amount = units == null ? texts.get("moves.all") : movement.coin().format(units);
        String title =
                switch (movement.direction()) {
                    case IN -> texts.get("moves.in", amount);
                    case OUT -> texts.get("moves.out", amount);
                    case SELF -> texts.get("moves.self", amount);
                    case OTHER -> texts.get("moves.other");
                };
        List<String> notes = new ArrayList<>();
        if (names.containsKey(address)) {
            notes.add(texts.get(movement.direction() == Direction.IN ? "moves.from" : "moves.to", names.get(address)));
        }
        if (!movement.issuer().isEmpty()) {
            notes.add(texts.get("moves.issuer", movement.issuer()));
        }
        if (!movement.memo().isEmpty()) {
            notes.add(texts.get(
                    movement.direction() == Direction.IN ? "moves.memo.theirs" : "moves.memo", movement.memo()));
        }
        Optional<LookAlike> twin = names.containsKey(address)
                ? Optional.empty()
                : LookAlike.among(address, names.keySet()).or(() -> LookAlike.among(address, familiar));
        return new Line(
                movement.direction(),
                Visible.line(title),
                texts.time(movement.at()),
                Visible.line(address),
                notes.stream().map(Visible::line).toList(),
                isDust(movement),
                twin.map(found -> texts.get(
                                "moves.lookAlike.help", Visible.line(names.getOrDefault(found.known(), found.known()))))
                        .orElse(""));
    }

    private static boolean isDust(Movement movement) {
        BigInteger units = movement.units();
        return movement.direction() == Direction.IN
                && units != null
                && new BigDecimal(units, movement.coin().decimals()).compareTo(DUST) < 0;
    }

    /** What was signed here for this account. Others sign for a shared one, so there it is all that names it. */
    List<Line> ownHistory() {
        Account account = known.account();
        return store.history().search(account.address(), List.of(account.address())).stream()
                .filter(entry -> (known.shared() != null || entry.signer().equals(account.address()))
                        && entry.chain().equals(known.chain().id())
                        && entry.network().equals(account.network().id()))
                .limit(Movement.MOST)
                .map(entry -> new Line(
                        Direction.OTHER,
                        Visible.line(entry.summary()),
                        texts.time(entry.signedAt()),
                        "",
                        Stream.ofNullable(entry.standing())
                                .map(standing -> texts.get("state." + standing.state()))
                                .toList(),
                        false,
                        ""))
                .toList();
    }
}
