package org.countersign.chains.polkadot.metadata;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.input.ExtensionFields;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** Finds the metadata for a transaction: the file that the user names, or what is kept by genesis hash and spec version. */
public final class MetadataLibrary {

    /** Runtimes are upgraded every few weeks. */
    private static final Duration FRESH = Duration.ofDays(14);

    private static final String IMPORT = " Give that file as the metadata, or keep it with import-metadata.";

    private record Parsed(byte[] file, Metadata metadata) {}

    private final Shelf shelf;
    private final Clock clock;
    private volatile @Nullable Parsed latest;

    public MetadataLibrary(Shelf shelf, Clock clock) {
        this.shelf = shelf;
        this.clock = clock;
    }

    /** One operation asks for the same file several times, and a form does so at each keystroke. */
    public Metadata parse(byte[] file) {
        Parsed parsed = latest;
        if (parsed == null || !Arrays.equals(parsed.file(), file)) {
            parsed = new Parsed(file, new Metadata(MetadataFile.unwrap(file)));
            latest = parsed;
        }
        return parsed.metadata();
    }

    public Optional<Metadata> given(Values values) {
        return InputException.at(
                PolkadotFields.METADATA,
                () -> values.file(PolkadotFields.METADATA).map(this::parse));
    }

    public Metadata exact(Values values, NetworkProfile network, long specVersion) {
        Metadata metadata = given(values)
                .or(() -> kept(network, specVersion))
                .orElseThrow(() -> missing(network, "runtime " + specVersion));
        checkFits(metadata, network);
        if (metadata.specVersion() != specVersion) {
            throw new InputException(
                            "wrong-metadata",
                            "This was made for runtime " + specVersion + " of " + network.label()
                                    + ", but the metadata is of runtime " + metadata.specVersion() + ".",
                            metadata.specVersion() > specVersion
                                    ? "An upgrade voids every unsent transaction. Unless this one was sent before the upgrade, have it made again."
                                    : "Get the metadata of runtime " + specVersion + ". " + MetadataFile.WHERE_TO_GET)
                    .at(PolkadotFields.METADATA);
        }
        return metadata;
    }

    /** For input with no spec version of its own: the one that the user names, or else the newest at hand. */
    public Metadata current(Values values, NetworkProfile network) {
        return exact(values, network, candidates(values, network).get(0));
    }

    /** The spec versions that such input may be of, newest first. Never empty. */
    public List<Long> candidates(Values values, NetworkProfile network) {
        if (values.has(PolkadotFields.SPEC_VERSION)) {
            return List.of(values.number(PolkadotFields.SPEC_VERSION, 0, ExtensionFields.U32));
        }
        List<Long> versions =
                given(values).map(metadata -> List.of(metadata.specVersion())).orElseGet(() -> versions(network));
        if (versions.isEmpty()) {
            throw missing(network, "the current runtime");
        }
        return versions;
    }

    public static void checkFits(Metadata metadata, NetworkProfile network) {
        if (!metadata.specName().equals(network.specName())
                || !metadata.signatureFormat().equals(network.signatureFormat())) {
            throw new InputException(
                            "wrong-metadata",
                            "The metadata is of " + Visible.quote(metadata.specName()) + ", not of " + network.label()
                                    + " (" + Visible.quote(network.specName()) + ").",
                            "Get it from a node of " + network.label() + ".")
                    .at(PolkadotFields.METADATA);
        }
    }

    /** Returns what is kept afterwards: V16 does not displace V15 of the same runtime. */
    public Metadata keep(byte[] file, NetworkProfile network) {
        Metadata metadata = parse(file);
        checkFits(metadata, network);
        Optional<Metadata> better = metadata.isV15()
                ? Optional.empty()
                : kept(network, metadata.specVersion()).filter(Metadata::isV15);
        if (better.isEmpty()) {
            shelf.put(key("metadata", network) + metadata.specVersion(), MetadataFile.unwrap(file));
        }
        shelf.put(
                key("imported", network) + metadata.specVersion(),
                Long.toString(clock.instant().getEpochSecond()).getBytes(US_ASCII));
        return better.orElse(metadata);
    }

    public Optional<Metadata> kept(NetworkProfile network, long specVersion) {
        return InputException.at(
                PolkadotFields.METADATA,
                () -> shelf.get(key("metadata", network) + specVersion).map(this::parse));
    }

    /** A warning when the runtime was only assumed, from metadata that has lain here for a while. */
    public List<Warning> staleness(Values values, NetworkProfile network, Metadata metadata) {
        if (values.has(PolkadotFields.SPEC_VERSION)
                || values.file(PolkadotFields.METADATA).isPresent()) {
            return List.of();
        }
        return shelf.get(key("imported", network) + metadata.specVersion()).stream()
                .flatMap(saved -> number(new String(saved, US_ASCII)))
                .map(seconds -> Duration.between(Instant.ofEpochSecond(seconds), clock.instant()))
                .filter(age -> age.compareTo(FRESH) > 0)
                .map(age -> new Warning(
                        Warning.Severity.CAUTION,
                        "old-metadata",
                        "This is made for runtime " + metadata.specVersion() + ", whose metadata was imported "
                                + age.toDays() + " days ago. If " + network.label()
                                + " has been upgraded since, it will refuse the signature."))
                .toList();
    }

    private List<Long> versions(NetworkProfile network) {
        String prefix = key("metadata", network);
        return shelf.keys(prefix).stream()
                .flatMap(key -> number(key.substring(prefix.length())))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private static Stream<Long> number(String digits) {
        return digits.matches("[0-9]{1,12}") ? Stream.of(Long.valueOf(digits)) : Stream.empty();
    }

    private InputException missing(NetworkProfile network, String runtime) {
        String others = versions(network).stream().map(String::valueOf).collect(Collectors.joining(", "));
        return new InputException(
                        "missing-metadata",
                        "This needs the metadata of " + runtime + " of " + network.label() + ". "
                                + (others.isEmpty() ? "None has been imported." : "Imported so far: " + others + "."),
                        MetadataFile.WHERE_TO_GET + IMPORT)
                .at(PolkadotFields.METADATA);
    }

    private static String key(String kind, NetworkProfile network) {
        return BuiltInNetworks.CHAIN + "/" + kind + "/" + network.genesis() + "/";
    }
}
