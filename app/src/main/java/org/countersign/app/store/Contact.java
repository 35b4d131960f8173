package org.countersign.app.store;

/**
 * An entry of the address book. The memo and its type are empty when there is none.
 *
 * @param nameImported whether the name came from a file and the user has not yet confirmed it
 */
public record Contact(
        String chain, String name, String address, String memo, String memoType, Origin origin, boolean nameImported) {

    /** One that was typed here. */
    public Contact(String chain, String name, String address, String memo, String memoType) {
        this(chain, name, address, memo, memoType, Origin.TYPED, false);
    }

    public Contact from(Origin source, boolean withImportedName) {
        return new Contact(chain, name, address, memo, memoType, source, withImportedName);
    }

    public Name shownName() {
        return new Name(name, nameImported);
    }
}
