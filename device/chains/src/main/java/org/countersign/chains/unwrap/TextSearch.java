package org.countersign.chains.unwrap;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/** Finds transactions among labels, comments and other lines, each perhaps wrapped over several lines. */
final class TextSearch {
    /** Longer than any address, hash or signature that a label may introduce. */
    private static final int LONGEST_LABELLED = 150;
    /** A line of nothing but encoded data is a part of something, if it is this long. */
    private static final int SHORTEST_STRAY = 30;

    private static final int LONGEST_LABEL = 60;

    private final Search search;
    private final TextRuns runs;
    private final String text;
    private final List<List<Found>> groups = new ArrayList<>();
    private final List<List<Claim>> notes = new ArrayList<>(List.of(new ArrayList<>()));
    private final List<Found> all = new ArrayList<>();
    private int noted;
    private int stray = -1;

    TextSearch(Search search, String text) {
        this.search = search;
        this.text = text;
        runs = new TextRuns(search, text);
    }

    List<Found> find() {
        for (int at = 0; at < text.length(); ) {
            at = step(at);
        }
        if (all.isEmpty()) {
            return List.of();
        }
        if (stray >= 0 && all.stream().allMatch(Search::isUsable)) {
            throw InputRefusals.stray(
                    "What is on line " + text.substring(0, stray + 1).lines().count());
        }
        note(text.length());
        return withNotes();
    }

    /** Takes whatever starts here, and tells where it ends. */
    private int step(int at) {
        if (runs.isComment(at)) {
            search.spend("");
            return runs.endOfLine(at);
        }
        if (JsonSearch.startsAt(text, at)) {
            return json(at);
        }
        if (Links.startsAt(text, at)) {
            return link(at);
        }
        if (text.charAt(at) == '}' && stray < 0) {
            stray = at;
        }
        return runs.isData(at) ? data(at) : at + 1;
    }

    private int json(int start) {
        search.spend("");
        int end = Json.endOfValue(text, start);
        List<Found> found = search.inValue("", text.substring(start, end));
        return found.isEmpty() ? passOver(start, end, true) : take(found, start, end);
    }

    private int link(int start) {
        int end = runs.endOfLink(start);
        List<Found> found = search.inValue("", runs.joined(start, end));
        if (!found.isEmpty()) {
            return take(found, start, end);
        }
        int wordEnd = runs.endOfWord(start);
        return passOver(start, wordEnd, wordEnd - start > LONGEST_LABELLED);
    }

    private int data(int from) {
        int start = runs.afterAssignment(from);
        int firstEnd = runs.endOfRun(start);
        String label = labelBefore(start);
        String first = text.substring(start, firstEnd);
        search.spend("");
        if (search.inValue(label, first).isEmpty()) {
            boolean alone = label.isEmpty() && first.length() >= SHORTEST_STRAY;
            return passOver(start, firstEnd, alone || first.length() > LONGEST_LABELLED);
        }
        int end = runs.endOfData(label, start);
        List<Found> found = search.inValue(label, Text.withoutSpace(runs.joined(start, end)));
        return found.isEmpty() ? passOver(start, end, true) : take(found, start, end);
    }

    /** The words before it on its line, or a line before it that ends in a colon. */
    private String labelBefore(int start) {
        String before = text.substring(Math.max(noted, start - LONGEST_LABEL), start);
        String lines = before.stripTrailing().endsWith(":") ? before.stripTrailing() : before;
        return Claim.keyOf(lines.substring(Math.max(lines.lastIndexOf('\n'), lines.lastIndexOf('\r')) + 1));
    }

    private int passOver(int start, int end, boolean suspect) {
        if (suspect && stray < 0) {
            stray = start;
        }
        return end;
    }

    private int take(List<Found> found, int start, int end) {
        note(start);
        groups.add(found);
        notes.add(new ArrayList<>());
        all.addAll(found);
        Search.checkCount(all);
        noted = end;
        return end;
    }

    /** Keeps the lines since the last transaction as claims. A bare label, such as "Payload:", claims nothing. */
    private void note(int end) {
        text.substring(noted, end).lines().map(Text::strip).forEach(line -> {
            search.spend(line);
            Matcher pair = Patterns.LABELLED.matcher(line);
            if (pair.matches()) {
                notes.get(groups.size()).add(Claim.of(pair.group(1), pair.group(2)));
            } else if (line.chars().anyMatch(Character::isLetter)
                    && !Patterns.BARE_LABEL.matcher(line).matches()) {
                notes.get(groups.size()).add(Claim.of("note", line));
            }
        });
    }

    /** A note is shown with the transaction after it. Among several it may be about another, so it is not compared. */
    private List<Found> withNotes() {
        notes.get(groups.size() - 1).addAll(notes.get(groups.size()));
        List<Found> found = new ArrayList<>();
        for (int index = 0; index < groups.size(); index++) {
            Claims claims = Claims.of(notes.get(index));
            found.addAll(Found.within(groups.size() == 1 ? claims : claims.distant(), groups.get(index)));
        }
        return found;
    }

    private static final class Patterns {
        static final Pattern LABELLED =
                Pattern.compile("[#/*> -]{0,9}(\\p{L}[\\p{L}_ -]{0,29}?) ?[:=](?!//) *[\"']?([^\\s\"'].*?)[\"']?[,;]?");
        static final Pattern BARE_LABEL = Pattern.compile(
                "(?i)```\\w{0,12}|(un)?(signed )?(payload|xdr|tx|transaction|envelope|call data|signature) ?[:=>] ?[\"'`]?");
    }
}
