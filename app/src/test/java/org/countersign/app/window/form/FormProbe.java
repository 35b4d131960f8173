package org.countersign.app.window.form;

import java.util.List;

/** Reads and types into a form as its controls do. A key is a field's id, or that of a table's cell. */
public final class FormProbe {
    private FormProbe() {}

    public static void type(FormViewModel form, String key, String text) {
        entry(form, key).value.set(text);
    }

    public static String hint(FormViewModel form, String key) {
        return entry(form, key).hint.get();
    }

    public static String error(FormViewModel form, String key) {
        return entry(form, key).error.get();
    }

    public static String remark(FormViewModel form, String key) {
        return entry(form, key).remark.get();
    }

    static Entry entry(FormViewModel form, String key) {
        String[] parts = key.split("\\.");
        Entry entry = named(form.entries(), parts[0]);
        return parts.length == 1 ? entry : named(entry.rows.get(Integer.parseInt(parts[1])), parts[2]);
    }

    private static Entry named(List<Entry> entries, String id) {
        return entries.stream()
                .filter(entry -> entry.field.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
