package org.countersign.chains.form;

import java.util.Map;

/**
 * One of a chain's forms with some fields filled in.
 *
 * @param from the account that would usually send it
 */
public record FilledForm(String form, Map<String, String> values, String from) {}
