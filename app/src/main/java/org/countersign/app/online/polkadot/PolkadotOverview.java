package org.countersign.app.online.polkadot;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.countersign.app.online.Overview;
import org.countersign.app.online.Site;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.form.Form;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.Multisigs;
import org.countersign.chains.polkadot.node.Proxies;
import org.countersign.chains.polkadot.node.Stakes;
import org.countersign.chains.polkadot.node.Storage;
import org.countersign.chains.polkadot.node.Votes;
import org.countersign.chains.text.Text;

/** An account's pending multisig calls, stake, votes and proxies. A section with nothing to say is left out. */
final class PolkadotOverview {
    private final List<Overview.Section> sections = new ArrayList<>();
    private final Set<String> forms;

    private PolkadotOverview(Set<String> forms) {
        this.forms = forms;
    }

    static Overview of(Site site, Storage storage, SharedAccount account) {
        Coin coin = site.network().coin();
        String address = account.address();
        PolkadotOverview overview =
                new PolkadotOverview(site.chain().sharing().orElseThrow().forms(site.network(), account).stream()
                        .map(Form::id)
                        .collect(Collectors.toSet()));
        overview.add(
                "multisig", "Waiting for approval", new MultisigSection(new Multisigs(storage), coin, account)::lines);
        if (overview.forms.contains(PolkadotFields.VOTE_FORM)) {
            overview.add("staking", "Staking", () -> new StakingSection(new Stakes(storage), coin).direct(address));
            overview.add(
                    "pool", "Nomination pool", () -> new StakingSection(new Stakes(storage), coin).pooled(address));
            overview.add(
                    "votes",
                    "Votes and locks",
                    () -> new VotesSection(
                                    new Votes(storage), coin, site.clock().instant())
                            .lines(address));
        }
        overview.add("proxies", "Proxies", () -> proxies(new Proxies(storage).of(address), account));
        return new Overview(List.copyOf(overview.sections));
    }

    /** One part that a new runtime has changed must neither hide the others nor pass for empty. */
    private void add(String id, String title, Supplier<List<Overview.Line>> reader) {
        List<Overview.Line> lines;
        try {
            lines = reader.get().stream().map(this::withOfferedForms).toList();
        } catch (InputException unknownShape) {
            lines = List.of(line(
                    "Not known",
                    "The node holds this in a form that Countersign cannot read. An explorer can show it."));
        }
        if (!lines.isEmpty()) {
            sections.add(new Overview.Section(id, title, lines));
        }
    }

    private Overview.Line withOfferedForms(Overview.Line line) {
        return new Overview.Line(
                line.label(),
                line.value(),
                line.actions().stream()
                        .filter(action -> forms.contains(action.form()))
                        .toList());
    }

    private static List<Overview.Line> proxies(List<Proxies.Proxy> proxies, SharedAccount account) {
        List<Overview.Line> lines = new ArrayList<>();
        String saved = account.proxy();
        if (saved != null && proxies.stream().map(Proxies.Proxy::address).noneMatch(saved::equals)) {
            lines.add(line("Not a proxy", "The network does not let " + saved + " act for this account."));
        }
        for (Proxies.Proxy proxy : proxies) {
            lines.add(line(
                    proxy.type()
                            + (proxy.delay() == 0 ? "" : ", with a delay of " + Text.count(proxy.delay(), "block")),
                    proxy.address(),
                    new Overview.Action(
                            "Remove",
                            PolkadotFields.REMOVE_PROXY_FORM,
                            Map.of(
                                    PolkadotFields.PROXY, proxy.address(),
                                    PolkadotFields.PROXY_TYPE, proxy.type(),
                                    PolkadotFields.DELAY, Long.toString(proxy.delay())))));
        }
        return lines;
    }

    static Overview.Line line(String label, String value, Overview.Action... actions) {
        return new Overview.Line(label, value, List.of(actions));
    }

    /** In UTC, and only the day, since it is an estimate. */
    static String day(Instant when) {
        return LocalDate.ofInstant(when, ZoneOffset.UTC).toString();
    }
}
