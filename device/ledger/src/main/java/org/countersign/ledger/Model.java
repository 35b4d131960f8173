package org.countersign.ledger;

import java.util.Arrays;

/** Ledger models, told apart by USB product id. */
public enum Model {
    BLUE("Blue", 0),
    NANO_S("Nano S", 1),
    NANO_X("Nano X", 4),
    NANO_S_PLUS("Nano S Plus", 5),
    STAX("Stax", 6),
    FLEX("Flex", 7),
    NANO_GEN5("Nano Gen5", 8),
    APEX_M("Apex M", 9),
    UNKNOWN("Ledger device", -1);

    private final String label;
    private final int legacyId;

    Model(String label, int legacyId) {
        this.label = label;
        this.legacyId = legacyId;
    }

    static Model ofProductId(int productId) {
        // A current id is the legacy one times 0x1000, plus interface bits that cannot be relied on.
        return Arrays.stream(values())
                .filter(model -> model.legacyId == productId)
                .findFirst()
                .or(() -> Arrays.stream(values())
                        .filter(model -> model.legacyId << 4 == productId >> 8)
                        .findFirst())
                .orElse(UNKNOWN);
    }

    public boolean hasTouchScreen() {
        return this == STAX || this == FLEX || this == NANO_GEN5 || this == APEX_M;
    }

    public String label() {
        return label;
    }
}
