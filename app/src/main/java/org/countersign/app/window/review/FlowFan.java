package org.countersign.app.window.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;

/** Lays out one payer's part of the flow picture. */
final class FlowFan extends Region {
    private static final double PAYER_SHARE = 0.37;
    private static final double RECIPIENT_SHARE = 0.5;
    private static final double GAP = 6;
    private static final double THINNEST = 2;
    private static final double SHARED_THICKNESS = 11;

    private record Band(Region recipient, double thickness, SVGPath shape) {}

    private final Region payer;
    private final List<Band> bands = new ArrayList<>();

    /** Each recipient comes with its share, from 0 to 1. */
    FlowFan(Region payer, Map<Region, Double> recipients) {
        this.payer = payer;
        double shares = Math.max(
                1, recipients.values().stream().mapToDouble(Double::doubleValue).sum());
        recipients.forEach((recipient, share) -> {
            SVGPath shape = new SVGPath();
            shape.getStyleClass().add("flow-band");
            shape.setManaged(false);
            bands.add(new Band(recipient, THINNEST + SHARED_THICKNESS * share / shares, shape));
            getChildren().add(shape);
        });
        getChildren().add(payer);
        getChildren().addAll(recipients.keySet());
        setMinSize(0, USE_PREF_SIZE);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.max(payer.prefHeight(width * PAYER_SHARE), columnHeight(width));
    }

    private double columnHeight(double width) {
        return bands.stream()
                        .map(Band::recipient)
                        .mapToDouble(recipient -> recipient.prefHeight(width * RECIPIENT_SHARE) + GAP)
                        .sum()
                - GAP;
    }

    @Override
    protected void layoutChildren() {
        double start = snapSizeX(getWidth() * PAYER_SHARE);
        double width = snapSizeX(getWidth() * RECIPIENT_SHARE);
        double end = getWidth() - width;
        double middle = getHeight() / 2;
        double payerHeight = payer.prefHeight(start);
        payer.resizeRelocate(0, snapPositionY(middle - payerHeight / 2), start, payerHeight);
        double top = middle - columnHeight(getWidth()) / 2;
        double leaving = middle - bands.stream().mapToDouble(Band::thickness).sum() / 2;
        for (Band band : bands) {
            double height = band.recipient().prefHeight(width);
            band.recipient().resizeRelocate(end, snapPositionY(top), width, height);
            band.shape()
                    .setContent(outline(start, leaving, end, top + (height - band.thickness()) / 2, band.thickness()));
            top += height + GAP;
            leaving += band.thickness();
        }
    }

    /** Along the upper edge in an S, down, and back along the lower edge. */
    private static String outline(double startX, double startY, double endX, double endY, double thickness) {
        double half = (endX - startX) / 2;
        double rise = endY - startY;
        return String.format(
                Locale.ROOT,
                "M%1$f,%2$f c%3$f,0 %3$f,%4$f %5$f,%4$f v%6$f c%7$f,0 %7$f,%8$f %9$f,%8$f z",
                startX,
                startY,
                half,
                rise,
                2 * half,
                thickness,
                -half,
                -rise,
                -2 * half);
    }
}
