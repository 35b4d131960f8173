package org.countersign.app.store;

/**
 * What an account or contact is called.
 *
 * @param imported whether it came from a file and the user has not yet confirmed it
 */
public record Name(String text, boolean imported) {
    /** As it is shown wherever it stands for its address. */
    public String label() {
        return imported ? text + " (imported)" : text;
    }

    /** With the address in brackets after it. */
    public String beside(String address) {
        return text + (imported ? " (imported, " : " (") + address + ")";
    }

    /** Of two names for one address the later is used, except that an imported one never hides the user's own. */
    public Name orLater(Name later) {
        return later.imported && !imported ? this : later;
    }
}
