package org.countersign.chains.unwrap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** What a wrapper says beside a transaction. None of it is signed, so it is shown as a claim and compared with the bytes. */
public final class Claims {
    public static final Claims NONE = new Claims(List.of(), 0);

    /** Of those that cannot be compared with anything. */
    private static final int MOST_SHOWN = 12;

    private static final int MOST_COMPARED = 64;
    /** What tools write when they have no name for the network. */
    private static final Set<String> UNNAMED = Set.of("custom", "localhost");

    private final List<Claim> all;
    private final int leftOut;

    private Claims(List<Claim> all, int leftOut) {
        this.all = all;
        this.leftOut = leftOut;
    }

    static Claims of(List<Claim> claims) {
        return of(claims, 0);
    }

    private static Claims of(List<Claim> claims, int leftOutBefore) {
        Map<Boolean, List<Claim>> byUse = claims.stream()
                .distinct()
                .collect(Collectors.partitioningBy(claim -> claim.topic() != Claim.Topic.OTHER));
        List<Claim> compared = byUse.getOrDefault(true, List.of());
        List<Claim> others = byUse.getOrDefault(false, List.of());
        if (compared.size() > MOST_COMPARED) {
            throw InputRefusals.tooInvolved();
        }
        return new Claims(
                Stream.concat(compared.stream(), others.stream().limit(MOST_SHOWN))
                        .toList(),
                leftOutBefore + Math.max(0, others.size() - MOST_SHOWN));
    }

    public Claims and(Claims more) {
        return more.isEmpty()
                ? this
                : of(Stream.concat(all.stream(), more.all.stream()).toList(), leftOut + more.leftOut);
    }

    Claims distant() {
        return of(all.stream().map(Claim::distant).toList(), leftOut);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** The networks that are named. A name that the chain does not know is refused, since it is some other network's. */
    public List<Network> networks(Chain chain) {
        List<Network> named = new ArrayList<>();
        for (Claim claim : all) {
            if (claim.topic().isAboutNetwork()) {
                Optional<Network> network = networkIn(claim, chain);
                network.ifPresent(named::add);
                if (network.isEmpty()
                        && claim.topic() == Claim.Topic.NETWORK
                        && !namesChain(claim, chain)
                        && !isUnnamed(claim)) {
                    throw InputRefusals.unknownNetwork(claim, chain);
                }
            }
        }
        return named;
    }

    private static Optional<Network> networkIn(Claim claim, Chain chain) {
        if (Claim.keyOf(claim.name()).contains("chain") && namesChain(claim, chain)) {
            return Optional.empty();
        }
        String key = Claim.keyOf(claim.value());
        return chain.formats()
                .networkCalled(claim.value())
                .or(() -> chain.networks().stream()
                        .filter(network -> Stream.of(network.id(), network.label(), chain.id() + network.id())
                                .map(Claim::keyOf)
                                .anyMatch(key::equals))
                        .findFirst());
    }

    private static boolean namesChain(Claim claim, Chain chain) {
        return claim.value().equalsIgnoreCase(chain.id());
    }

    private static boolean isUnnamed(Claim claim) {
        return UNNAMED.contains(claim.value().toLowerCase(Locale.ROOT));
    }

    /** The request, with the claims and these warnings in its review. */
    public Request shownIn(Request request, Chain chain, List<Warning> more) {
        return isEmpty() && more.isEmpty() ? request : new ClaimedRequest(request, chain, this, more);
    }

    public Verification shownIn(Verification found, Chain chain) {
        if (isEmpty()) {
            return found;
        }
        Signed signed = found.signed();
        Review review =
                annotate(new ClaimCheck(chain, found.review(), found.signers(), signed == null ? null : signed.id()));
        return new Verification(found.valid(), found.detail(), review, signed, found.facts(), found.signers());
    }

    Review annotate(ClaimCheck check) {
        if (isEmpty()) {
            return check.review();
        }
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                "The claims that came with it", "Not signed, and anyone could have written them", Row.Kind.HEADING, 0));
        all.forEach(claim -> rows.add(
                new Row("Claimed: " + Visible.line(claim.name()), Visible.line(claim.value()), Row.Kind.TEXT, 1)));
        if (leftOut > 0) {
            rows.add(new Row("Not shown", Text.count(leftOut, "more claim"), Row.Kind.TEXT, 1));
        }
        List<Warning> warnings = new ArrayList<>();
        all.forEach(claim -> check.contradiction(claim).ifPresent(warnings::add));
        if (all.stream()
                        .anyMatch(claim -> claim.topic() == Claim.Topic.NODE
                                || (claim.topic() == Claim.Topic.NETWORK && isUnnamed(claim)))
                && networks(check.chain()).isEmpty()) {
            warnings.add(
                    new Warning(
                            Warning.Severity.CAUTION,
                            "link-network",
                            "This was made for a node that Countersign does not know. Check that it serves the network of this review."));
        }
        return check.review().withFields(rows).with(warnings);
    }
}
