package org.countersign.chains.constellation;

import java.util.List;
import java.util.regex.Pattern;
import org.countersign.chains.Chain;
import org.countersign.chains.Formats;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.constellation.codec.ConstellationNetworks;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.chains.constellation.compose.TransferForm;
import org.countersign.chains.constellation.device.ConstellationKeys;
import org.countersign.chains.constellation.device.MessageRequest;
import org.countersign.chains.constellation.device.TransferRequest;
import org.countersign.chains.constellation.input.ConstellationFormats;
import org.countersign.chains.constellation.input.ConstellationVerifier;
import org.countersign.chains.constellation.input.ImportedTransfer;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;

/** Constellation (DAG) and its metagraph tokens. */
public final class ConstellationChain implements Chain {
    @Override
    public String id() {
        return ConstellationNetworks.CHAIN_ID;
    }

    @Override
    public String name() {
        return "Constellation";
    }

    @Override
    public List<Network> networks() {
        return ConstellationNetworks.ALL;
    }

    @Override
    public List<DeviceState.Ready> ledgers() {
        return keys().apps().get(0).on(new Version(1, 0, 7), List.of(Model.NANO_S_PLUS, Model.NANO_X, Model.NANO_S));
    }

    @Override
    public Keys keys() {
        return new ConstellationKeys();
    }

    @Override
    public Formats formats() {
        return new ConstellationFormats();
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
        return open(input, options).request();
    }

    @Override
    public Reading open(Input input, Options options) {
        ImportedTransfer imported = ImportedTransfer.from(input, options.values());
        if (!imported.proofs().isEmpty()) {
            return new Reading.AlreadySigned("This transfer is already signed.", "Verify or broadcast it instead.");
        }
        return new Reading.Signable(new TransferRequest(
                TransferBytes.write(imported.transfer()),
                networkOf(options),
                imported.token(),
                imported.ignoredFields()));
    }

    @Override
    public Request message(byte[] message, Options options) {
        return MessageRequest.of(message, options.values().flag(ConstellationFields.RAW), networkOf(options));
    }

    @Override
    public Verification verify(Input input, Options options) {
        return ConstellationVerifier.transfer(ImportedTransfer.from(input, options.values()), networkOf(options));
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
        return List.of(
                Field.optional(ConstellationFields.TOKEN, Field.Type.TEXT),
                Field.optional(ConstellationFields.METAGRAPH, Field.Type.TEXT));
    }

    @Override
    public List<Field> messageOptions() {
        return List.of(Field.optional(ConstellationFields.RAW, Field.Type.FLAG));
    }

    private static Network networkOf(Options options) {
        return options.networkOr(ConstellationNetworks.ALL.get(0));
    }
}
