package org.countersign.app.online.polkadot;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.online.Choice;
import org.countersign.chains.Coin;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.Proxies;
import org.countersign.chains.polkadot.node.StakingLists;
import org.countersign.chains.polkadot.node.Storage;
import org.countersign.chains.polkadot.node.Votes;
import org.countersign.chains.text.Text;

/** What the chain's state offers for a form's fields. Each entry gives facts, and none is put first for merit. */
record StateChoices(Storage storage, Coin coin, String address) {
    private static final Set<String> FIELDS = Set.of(
            PolkadotFields.POOL,
            PolkadotFields.VALIDATOR,
            PolkadotFields.PROXY_TYPE,
            PolkadotFields.ACTING_TYPE,
            PolkadotFields.REFERENDUM);

    static Set<String> listed(Form form) {
        return form.fields().stream()
                .flatMap(field -> Stream.concat(Stream.of(field), field.columns().stream()))
                .map(Field::id)
                .filter(id -> FIELDS.contains(id)
                        || (id.equals(PolkadotFields.TRACK) && form.id().equals(PolkadotFields.UNLOCK_FORM)))
                .collect(Collectors.toSet());
    }

    List<Choice> of(Form form, String field) {
        return switch (field) {
            case PolkadotFields.POOL ->
                new StakingLists(storage).pools().stream().map(this::pool).toList();
            case PolkadotFields.VALIDATOR -> {
                boolean nominates =
                        form.fields().stream().anyMatch(each -> each.id().equals(PolkadotFields.VALIDATORS));
                yield new StakingLists(storage)
                        .validators(address).stream()
                                .map(each -> validator(each, nominates))
                                .toList();
            }
            case PolkadotFields.PROXY_TYPE, PolkadotFields.ACTING_TYPE ->
                proxyTypes(form.id().equals(PolkadotFields.ADD_PROXY_FORM) && field.equals(PolkadotFields.PROXY_TYPE));
            case PolkadotFields.REFERENDUM -> form.id().equals(PolkadotFields.VOTE_FORM) ? referenda() : votes();
            case PolkadotFields.TRACK -> tracks();
            default -> List.of();
        };
    }

    private Choice pool(StakingLists.Pool pool) {
        String refusal =
                switch (pool.entry()) {
                    case OPEN -> "";
                    case BLOCKED -> "Closed to new members. ";
                    case DESTROYING -> "Being dissolved. ";
                    case FULL -> "Full. ";
                };
        return new Choice(
                Long.toString(pool.id()),
                "Pool " + pool.id() + (pool.name().isBlank() ? "" : ": " + pool.name()),
                refusal + pool.commissionPercent().toPlainString() + "% commission, "
                        + Text.count(pool.members(), "member") + ", " + coin.plain(pool.points()) + " points",
                !refusal.isEmpty());
    }

    /** One that blocks nominations keeps those that it has. */
    private static Choice validator(StakingLists.Validator validator, boolean nominates) {
        boolean refused = nominates && validator.blocked() && !validator.nominated();
        return new Choice(
                validator.address(),
                validator.address(),
                (refused ? "Takes no new nominators. " : "")
                        + validator.commissionPercent().toPlainString() + "% commission"
                        + (validator.nominated() ? ", nominated by this account" : ""),
                refused);
    }

    private List<Choice> proxyTypes(boolean all) {
        Proxies proxies = new Proxies(storage);
        return (all
                        ? proxies.types().stream()
                        : proxies.of(address).stream().map(Proxies.Proxy::type).distinct())
                .map(type -> new Choice(type, type, type.equals("Any") ? "Full control of the account" : "", false))
                .toList();
    }

    private List<Choice> referenda() {
        return new Votes(storage)
                .ongoing().stream()
                        .map(each -> new Choice(
                                Long.toString(each.index()),
                                "Referendum " + each.index(),
                                "Open for votes, on track " + each.track(),
                                false))
                        .toList();
    }

    private List<Choice> votes() {
        return new Votes(storage)
                .of(address).stream()
                        .flatMap(track -> track.votes().stream()
                                .map(vote -> new Choice(
                                        Long.toString(vote.referendum()),
                                        "Referendum " + vote.referendum(),
                                        VotesSection.words(vote, coin) + ", on track " + track.id(),
                                        false)))
                        .toList();
    }

    private List<Choice> tracks() {
        return new Votes(storage)
                .of(address).stream()
                        .map(track -> new Choice(
                                Long.toString(track.id()),
                                "Track " + track.id(),
                                coin.format(track.locked()) + " is locked",
                                false))
                        .toList();
    }
}
