package org.countersign.app.core;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Name;
import org.countersign.app.store.SavedAccount;

/** The names of accounts and contacts, as a list of the history shows and searches them. */
public final class HistoryNames {
    private static final Pattern ADDRESS = Pattern.compile("\\w{26,}");
    private static final int MOST_SEARCHED = 20;

    private final Map<String, Name> names = new HashMap<>();

    public HistoryNames(List<SavedAccount> accounts, List<Contact> contacts) {
        contacts.forEach(contact -> names.merge(contact.address(), contact.shownName(), Name::orLater));
        accounts.forEach(account -> names.merge(account.address(), account.shownName(), Name::orLater));
    }

    /** The text with a name in place of each address that has one. */
    public String in(String text) {
        return replace(text, Name::label);
    }

    /** The same for a place that may cut the text short, so with the mark of an imported name in front. */
    public String markedFirst(String text) {
        return replace(text, name -> name.imported() ? "Imported: " + name.text() : name.text());
    }

    private String replace(String text, Function<Name, String> shown) {
        return ADDRESS.matcher(text).replaceAll(address -> {
            Name name = names.get(address.group());
            return Matcher.quoteReplacement(name == null ? address.group() : shown.apply(name));
        });
    }

    /** The addresses whose names hold the text, in any case. */
    public List<String> addressesOf(String text) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return names.entrySet().stream()
                .filter(name -> !wanted.isEmpty()
                        && name.getValue().text().toLowerCase(Locale.ROOT).contains(wanted))
                .map(Map.Entry::getKey)
                .limit(MOST_SEARCHED)
                .toList();
    }
}
