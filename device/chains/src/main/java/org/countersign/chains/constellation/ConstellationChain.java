package org.countersign.chains.constellation;

import java.util.List;
import java.util.regex.Pattern;
import org.countersign.chains.Chain;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.text.Input;

/** Constellation (DAG) and its metagraph tokens. */
public final class ConstellationChain implements Chain {
    static final String ID = "constellation";
    static final Coin DAG = new Coin("DAG", 8);

    private static final List<Network> NETWORKS = List.of(
            new Network("mainnet", "Constellation mainnet", false, DAG),
            new Network("testnet", "Constellation testnet", true, DAG),
            new Network("integrationnet", "Constellation integrationnet", true, DAG));

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String name() {
        return "Constellation";
    }

    @Override
    public List<Network> networks() {
        return NETWORKS;
    }

    @Override
    public Keys keys() {
        return new ConstellationKeys();
    }

    @Override
    public Match recognise(Input input) {
        if (!input.isJson()) {
            return Match.NO;
        }
        boolean namesParties = input.mentions("source") || input.mentions("destination") || input.mentions("edge");
        if (namesParties && input.text().contains("DAG")) {
            return Match.YES;
        }
        if (input.mentions("message") && hasUncompressedKey(input.text())) {
            return Match.YES;
        }
        return input.mentions("proofs") ? Match.MAYBE : Match.NO;
    }

    private static boolean hasUncompressedKey(String json) {
        return Pattern.compile("\"publicKey\"\\s{0,9}:\\s{0,9}\"(?:04)?\\p{XDigit}{128}\"")
                .matcher(json)
                .find();
    }

    @Override
    public Request read(Input input, Options options) {
        Imported imported = Imported.from(input, options.values());
        if (!imported.proofs().isEmpty()) {
            throw new InputException(
                    "already-signed", "This transfer is already signed.", "Verify or broadcast it instead.");
        }
        return new TransferRequest(
                TransferBytes.write(imported.transfer()),
                networkOf(options),
                imported.token(),
                imported.ignoredFields());
    }

    @Override
    public Request message(byte[] message, Options options) {
        return MessageRequest.of(message, options.values().flag(MessageRequest.RAW), networkOf(options));
    }

    @Override
    public Verification verify(Input input, Options options) {
        return ConstellationVerifier.transfer(Imported.from(input, options.values()), networkOf(options));
    }

    @Override
    public Verification verifyMessage(SignedMessage message, Options options) {
        return ConstellationVerifier.message(message, networkOf(options));
    }

    @Override
    public List<Form> forms(Network network) {
        return List.of(new TransferForm());
    }

    @Override
    public List<Field> readOptions() {
        return List.of(Field.optional(Token.TICKER, Field.Type.TEXT), Field.optional(Token.METAGRAPH, Field.Type.TEXT));
    }

    @Override
    public List<Field> messageOptions() {
        return List.of(Field.optional(MessageRequest.RAW, Field.Type.FLAG));
    }

    private static Network networkOf(Options options) {
        return options.networkOr(NETWORKS.get(0));
    }
}
