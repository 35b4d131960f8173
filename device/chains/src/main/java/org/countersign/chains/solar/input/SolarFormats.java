package org.countersign.chains.solar.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.text.Input;

/** What a Solar transaction looks like inside a wrapper. */
public final class SolarFormats implements Formats {
    @Override
    public boolean isTransaction(JsonNode object) {
        return object.has("senderPublicKey") && object.has("type") && object.has("fee");
    }

    @Override
    public Verdict judge(String name, Input text) {
        if (!startsAsOne(text)) {
            return Verdict.NO;
        }
        try {
            byte[] signature = ImportedTransaction.from(text, Options.NONE).signature();
            // A second transaction can be just as long as two signatures.
            return signature != null && startsAsOne(Input.of(HexFormat.of().formatHex(signature)))
                    ? Verdict.DAMAGED
                    : Verdict.WHOLE;
        } catch (InputException unreadable) {
            return Verdict.DAMAGED;
        }
    }

    @Override
    public Optional<Network> networkCalled(String text) {
        return Arrays.stream(SolarNetwork.values())
                .filter(network -> text.equals(Integer.toString(network.code())))
                .map(SolarNetwork::network)
                .findFirst();
    }

    /** A hash or a signature can start with the same two bytes, so the network's byte must follow. */
    private static boolean startsAsOne(Input text) {
        return text.isHex("ff03")
                && Arrays.stream(SolarNetwork.values())
                        .anyMatch(network -> text.isHex("ff03" + Integer.toHexString(network.code())));
    }
}
