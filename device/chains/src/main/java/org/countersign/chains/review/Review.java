package org.countersign.chains.review;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Network;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/**
 * Everything a request does, and what the Ledger will show of it.
 *
 * @param summary one sentence, with addresses in full
 * @param warnings gravest first
 * @param deviceNotes what the Ledger hides or misstates
 * @param slot what only one transaction on this network can use: the sender and its nonce, sequence or parent
 * @param deadline when it stops being valid, if the bytes say so
 * @param screensFor the Ledger whose screens are listed, once the caller has said which that is
 */
public record Review(
        String chain,
        Network network,
        String summary,
        List<Row> fields,
        List<Row> deviceScreens,
        List<Warning> warnings,
        List<String> deviceNotes,
        @Nullable String slot,
        @Nullable Instant deadline,
        Effects effects,
        DeviceState.@Nullable Ready screensFor) {

    public Review {
        fields = List.copyOf(fields);
        deviceScreens = List.copyOf(deviceScreens);
        warnings = warnings.stream()
                .distinct()
                .sorted(Comparator.comparing(Warning::severity))
                .toList();
        deviceNotes = deviceNotes.stream().distinct().toList();
    }

    /** A review that does not say which Ledger its screens are for. */
    public Review(
            String chain,
            Network network,
            String summary,
            List<Row> fields,
            List<Row> deviceScreens,
            List<Warning> warnings,
            List<String> deviceNotes,
            @Nullable String slot,
            @Nullable Instant deadline,
            Effects effects) {
        this(chain, network, summary, fields, deviceScreens, warnings, deviceNotes, slot, deadline, effects, null);
    }

    /** A review with no effects. */
    public Review(
            String chain,
            Network network,
            String summary,
            List<Row> fields,
            List<Row> deviceScreens,
            List<Warning> warnings,
            List<String> deviceNotes,
            @Nullable String slot,
            @Nullable Instant deadline) {
        this(chain, network, summary, fields, deviceScreens, warnings, deviceNotes, slot, deadline, Effects.NONE);
    }

    /** The warnings without the mere notes on the Ledger's screens, which people are shown beside those screens. */
    public List<Warning> leadingWarnings() {
        return warnings.stream()
                .filter(warning ->
                        warning.severity() != Warning.Severity.NOTE || !deviceNotes.contains(warning.message()))
                .toList();
    }

    /** The notes that no leading warning gives. */
    public List<String> notesBesideScreens() {
        Set<String> told = leadingWarnings().stream().map(Warning::message).collect(Collectors.toSet());
        return deviceNotes.stream().filter(note -> !told.contains(note)).toList();
    }

    /** The notes that no warning already gives. */
    public List<String> otherDeviceNotes() {
        return deviceNotes.stream()
                .filter(note ->
                        warnings.stream().noneMatch(warning -> warning.message().equals(note)))
                .toList();
    }

    /** Who gets value or power. A review with no effects has only its rows to go by. */
    public List<String> recipients() {
        if (!effects.all().isEmpty()) {
            return effects.recipients();
        }
        return fields.stream()
                .filter(row -> row.kind() == Row.Kind.RECIPIENT)
                .map(Row::value)
                .distinct()
                .toList();
    }

    public Review with(List<Warning> more) {
        List<Warning> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Review(
                chain, network, summary, fields, deviceScreens, all, deviceNotes, slot, deadline, effects, screensFor);
    }

    public Review withFields(List<Row> more) {
        List<Row> all = Stream.concat(fields.stream(), more.stream()).toList();
        return new Review(
                chain,
                network,
                summary,
                all,
                deviceScreens,
                warnings,
                deviceNotes,
                slot,
                deadline,
                effects,
                screensFor);
    }

    /** This review beside what another Ledger would show, with that one's warnings too. */
    public Review withScreensOf(Review other) {
        return showing(other, other.screensFor).with(other.warnings);
    }

    /** This review and its warnings alone, beside the screens and notes of a review for that Ledger. */
    public Review showing(Review other, DeviceState.@Nullable Ready ledger) {
        return new Review(
                chain,
                network,
                summary,
                fields,
                other.deviceScreens,
                warnings,
                other.deviceNotes,
                slot,
                deadline,
                effects,
                ledger);
    }
}
