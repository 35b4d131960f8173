package org.countersign.app.window.kit;

import javafx.scene.control.Button;
import javafx.scene.layout.Pane;
import org.countersign.app.core.ChainWords;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;

/** Buttons that open each chain's example, for the demo. */
public final class Examples {
    private Examples() {}

    public static void fill(Pane slot, Services services) {
        for (Chain chain : services.chains().all()) {
            Button example = new Button(chain.name());
            example.setId("example-" + chain.id());
            example.setAccessibleText(services.texts().get("example.spoken", chain.name()));
            example.setOnAction(event -> {
                ChainWords words = ChainWords.of(chain);
                services.navigator()
                        .open(words::example, chain.id(), words.exampleNetwork().orElse(null));
            });
            slot.getChildren().add(example);
        }
    }
}
