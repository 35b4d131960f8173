package org.countersign.app.online;

/**
 * Something that a form's field can be set to, as a node lists it. Its words come from the node, and none is recommended.
 *
 * @param value what goes into the field
 * @param note facts to choose by, such as a commission; may be empty
 * @param refused whether the network would refuse it now, for the reason in the note
 */
public record Choice(String value, String label, String note, boolean refused) {}
