package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An XCM location as its whole path from the top, so that the same thing is equal from whichever chain it was named.
 *
 * @param steps its junctions, as in "Parachain(1000)"
 */
public record XcmLocation(List<String> steps) {
    static XcmLocation of(String... steps) {
        return new XcmLocation(List.of(steps));
    }

    /** What a location means when it is read here. Empty for another value, or one that climbs past the top. */
    public Optional<XcmLocation> resolve(Value location) {
        if (!Locations.isOne(location)) {
            return Optional.empty();
        }
        return location.part("parents")
                .flatMap(Value::whole)
                .filter(parents -> parents.signum() >= 0 && parents.compareTo(BigInteger.valueOf(steps.size())) <= 0)
                .map(parents -> first(steps.size() - parents.intValue())
                        .then(Locations.junctions(location).stream()
                                .map(Locations::inline)
                                .toList()));
    }

    public XcmLocation parent() {
        return first(Math.max(0, steps.size() - 1));
    }

    XcmLocation first(int count) {
        return new XcmLocation(steps.subList(0, Math.min(count, steps.size())));
    }

    XcmLocation then(List<String> more) {
        return new XcmLocation(Stream.concat(steps.stream(), more.stream()).toList());
    }

    /** As another chain would write it, as in "parents 1, Parachain(1000)". */
    String seenFrom(XcmLocation other) {
        int shared = 0;
        while (shared < Math.min(steps.size(), other.steps.size())
                && steps.get(shared).equals(other.steps.get(shared))) {
            shared++;
        }
        return "parents " + (other.steps.size() - shared) + ", "
                + (shared == steps.size() ? "Here" : String.join(", ", steps.subList(shared, steps.size())));
    }
}
