package org.countersign.app.window.kit;

import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.countersign.chains.Chain;
import org.countersign.chains.Identicon;

/** An address's identicon, with its chain's mark in the corner. The style sheet draws the marks. */
public final class AccountPicture {
    private static final double SIZE = 42;
    private static final double MARK = 19;

    private AccountPicture() {}

    public static Region of(Chain chain, String address) {
        Circle disc = new Circle(SIZE / 2, SIZE / 2, SIZE / 2);
        disc.getStyleClass().add("identicon");
        Pane picture = new Pane(disc);
        for (Identicon.Dot dot : chain.keys().identicon(address).dots()) {
            int colour = dot.colour();
            picture.getChildren()
                    .add(new Circle(
                            dot.x() * SIZE,
                            dot.y() * SIZE,
                            dot.radius() * SIZE,
                            Color.rgb(
                                    (colour >> 16) & 0xff,
                                    (colour >> 8) & 0xff,
                                    colour & 0xff,
                                    (colour >>> 24) / 255.0)));
        }
        StackPane mark = new StackPane(new Region());
        mark.getStyleClass().addAll("chain-mark", "mark-" + chain.id());
        mark.setPrefSize(MARK, MARK);
        mark.relocate(SIZE - MARK * 0.65, SIZE - MARK * 0.8);
        picture.getChildren().add(mark);
        picture.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        picture.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return picture;
    }
}
