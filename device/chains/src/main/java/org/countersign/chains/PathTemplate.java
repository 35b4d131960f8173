package org.countersign.chains;

import java.util.ArrayList;
import java.util.List;

/** How a wallet numbers its accounts: by counting up one level of a path. */
public record PathTemplate(Bip32Path first, int countedLevel) {
    /** From text such as {@code m/44'/148'/#'}, where # is the account's number. */
    public static PathTemplate of(String pattern) {
        int level = (int) pattern.substring(0, pattern.indexOf('#'))
                        .chars()
                        .filter(c -> c == '/')
                        .count()
                - 1;
        return new PathTemplate(Bip32Path.parse(pattern.replace('#', '0')), level);
    }

    /** The same counting from another path; one of another length counts its last level. */
    public PathTemplate from(Bip32Path start) {
        int size = start.levels().size();
        return new PathTemplate(start, size == first.levels().size() ? countedLevel : size - 1);
    }

    public Bip32Path at(int index) {
        List<Integer> levels = new ArrayList<>(first.levels());
        int start = levels.get(countedLevel);
        if ((long) (start & ~Bip32Path.HARDENED) + index > Integer.MAX_VALUE) {
            throw new InputException("bad-path", "The path would count past 2147483647.", "Ask for fewer addresses.");
        }
        levels.set(countedLevel, start + index);
        return new Bip32Path(levels);
    }
}
