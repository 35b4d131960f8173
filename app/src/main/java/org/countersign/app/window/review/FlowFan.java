package org.countersign.app.window.review;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.layout.Region;
import javafx.scene.shape.CubicCurve;

/** Lays out one payer's part of the flow picture. */
final class FlowFan extends Region {
    private static final double PAYER_SHARE = 0.3;
    private static final double RECIPIENT_SHARE = 0.52;
    private static final double GAP = 6;
    private static final double THINNEST = 2;
    private static final double THICKEST = 14;

    private final Region payer;
    private final Map<Region, CubicCurve> bands = new LinkedHashMap<>();

    /** Each recipient comes with its share, from 0 to 1. */
    FlowFan(Region payer, Map<Region, Double> recipients) {
        this.payer = payer;
        recipients.forEach((recipient, share) -> {
            CubicCurve band = new CubicCurve();
            band.getStyleClass().add("flow-band");
            band.setStrokeWidth(THINNEST + (THICKEST - THINNEST) * share);
            band.setManaged(false);
            bands.put(recipient, band);
        });
        getChildren().addAll(bands.values());
        getChildren().add(payer);
        getChildren().addAll(recipients.keySet());
        setMinSize(0, USE_PREF_SIZE);
    }

    @Override
    public javafx.geometry.Orientation getContentBias() {
        return javafx.geometry.Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.max(payer.prefHeight(width * PAYER_SHARE), columnHeight(width));
    }

    private double columnHeight(double width) {
        return bands.keySet().stream()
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
        for (Map.Entry<Region, CubicCurve> flow : bands.entrySet()) {
            double height = flow.getKey().prefHeight(width);
            flow.getKey().resizeRelocate(end, snapPositionY(top), width, height);
            bend(flow.getValue(), start, middle, end, top + height / 2);
            top += height + GAP;
        }
    }

    private static void bend(CubicCurve band, double startX, double startY, double endX, double endY) {
        band.setStartX(startX);
        band.setStartY(startY);
        band.setControlX1((startX + endX) / 2);
        band.setControlY1(startY);
        band.setControlX2((startX + endX) / 2);
        band.setControlY2(endY);
        band.setEndX(endX);
        band.setEndY(endY);
    }
}
