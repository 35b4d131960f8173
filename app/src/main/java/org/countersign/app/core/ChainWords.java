package org.countersign.app.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.ResourceBundle;
import org.countersign.chains.Chain;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Tool;

/** The words for one chain's forms, tools and options, from its bundle. */
public final class ChainWords {
    private final ResourceBundle bundle;
    private final String scope;

    private ChainWords(ResourceBundle bundle, String scope) {
        this.bundle = bundle;
        this.scope = scope;
    }

    public static ChainWords of(Chain chain) {
        return new ChainWords(ResourceBundle.getBundle("org.countersign.ui.chains." + chain.id()), "field");
    }

    public ChainWords in(Form form) {
        return new ChainWords(bundle, "form." + form.id());
    }

    public ChainWords in(Tool tool) {
        return new ChainWords(bundle, "tool." + tool.id());
    }

    /** For fields of the window's own, whose words differ from chain to chain. */
    public ChainWords under(String name) {
        return new ChainWords(bundle, name);
    }

    /** The form's or tool's title. */
    public String title() {
        return bundle.getString(scope);
    }

    public String help() {
        return find(scope + ".help").orElse("");
    }

    public String label(Field field) {
        return find(scope + "." + field.id()).orElseGet(() -> bundle.getString("field." + field.id()));
    }

    public String help(Field field) {
        return find(scope + "." + field.id() + ".help")
                .or(() -> find("field." + field.id() + ".help"))
                .orElse("");
    }

    public String choice(Field field, String value) {
        return find("choice." + field.id() + "." + value).orElse(value);
    }

    /** The manual's example for this chain, which the demo device can sign. */
    public byte[] example() {
        try (InputStream example =
                ChainWords.class.getResourceAsStream("/org/countersign/ui/examples/" + bundle.getString("example"))) {
            return requireNonNull(example).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The network to read the example on, for input that names none. */
    public Optional<String> exampleNetwork() {
        return find("example.network");
    }

    private Optional<String> find(String key) {
        return bundle.containsKey(key) ? Optional.of(bundle.getString(key)) : Optional.empty();
    }
}
