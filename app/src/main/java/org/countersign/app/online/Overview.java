package org.countersign.app.online;

import java.util.List;
import java.util.Map;

/** What a node knows of an account besides its balances, such as its stake or what waits for its approval. */
public record Overview(List<Section> sections) {
    public static final Overview EMPTY = new Overview(List.of());

    /** @param id stable, for programs */
    public record Section(String id, String title, List<Line> lines) {}

    /** The actions are only those that apply now. */
    public record Line(String label, String value, List<Action> actions) {}

    /** Opens one of the chain's forms with these fields filled in. */
    public record Action(String label, String form, Map<String, String> values) {}
}
