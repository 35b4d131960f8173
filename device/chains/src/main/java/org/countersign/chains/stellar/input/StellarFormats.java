package org.countersign.chains.stellar.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.text.Input;

/** What a Stellar transaction looks like inside a wrapper. */
public final class StellarFormats implements Formats {
    /** Results, events and ledger entries are XDR too, and start as transactions do. */
    @Override
    public Verdict judge(String name, Input text) {
        if (Sep7Link.isOne(text)) {
            return text.text().matches("(?is)[^?]{0,15}pay/?\\?.*") ? Verdict.INCOMPLETE : Verdict.WHOLE;
        }
        boolean base64 = XdrInput.startsAsBase64(text);
        if (!base64 && !XdrInput.startsAsHex(text)) {
            return Verdict.NO;
        }
        if (XdrInput.isReadable(text)) {
            return Verdict.WHOLE;
        }
        boolean otherXdr = name.matches(
                ".*(result|meta|event|transactiondata|key|return|retval|value|topic|header|hash|change|before|after).*");
        return otherXdr || (!base64 && text.text().startsWith("0x")) ? Verdict.NO : Verdict.DAMAGED;
    }

    /** Stellar Lab and the Stellar CLI show XDR as JSON, in which the same bytes can be written in several ways. */
    @Override
    public Optional<InputException> unusable(JsonNode object) {
        boolean decoded = (object.has("operations") && (object.has("seq_num") || object.has("seqNum")))
                || object.has("root_invocation")
                || (object.has("invocation") && object.has("network_id"));
        return decoded
                ? Optional.of(
                        new InputException(
                                "xdr-as-json",
                                "This is Stellar XDR written out as JSON. It describes the bytes to be signed, but does not hold them.",
                                "Ask for the XDR in Base64, which starts with AAAA. Stellar Lab's \"To XDR\" page and 'stellar xdr encode' make it from this JSON."))
                : Optional.empty();
    }

    @Override
    public Optional<InputException> unusable(Input text) {
        return XdrInput.unusable(text);
    }

    @Override
    public Optional<JsonNode> linkParameters(String link) {
        return LabLink.state(link);
    }

    /** WalletConnect writes "stellar:pubnet", the old Stellar Laboratory "test", and a web form a plus sign for a space. */
    @Override
    public Optional<Network> networkCalled(String text) {
        String name = text.replaceFirst("(?i)^stellar[: ]", "");
        return StellarNetwork.called(name.equals("test") ? "testnet" : name)
                .or(() -> StellarNetwork.withPassphrase(text.replace('+', ' ').replace('\u00a0', ' ')))
                .map(StellarNetwork::network);
    }
}
