package org.countersign.chains.solar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.Chain;
import org.countersign.chains.Formats;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Form;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.compose.SolarForm;
import org.countersign.chains.solar.device.MessageRequest;
import org.countersign.chains.solar.device.SolarCommands;
import org.countersign.chains.solar.device.SolarKeys;
import org.countersign.chains.solar.device.TransactionRequest;
import org.countersign.chains.solar.input.ImportedTransaction;
import org.countersign.chains.solar.input.SolarFormats;
import org.countersign.chains.solar.input.SolarVerifier;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.LedgerApp;

/** Solar (SXP). */
public final class SolarChain implements Chain {

    @Override
    public String id() {
        return SolarNetwork.CHAIN_ID;
    }

    @Override
    public String name() {
        return "Solar";
    }

    @Override
    public List<Network> networks() {
        return Arrays.stream(SolarNetwork.values()).map(SolarNetwork::network).toList();
    }

    @Override
    public List<DeviceState.Ready> ledgers() {
        LedgerApp app = SolarCommands.APP;
        return Stream.concat(
                        app.on(AppLimits.CURRENT_VERSION, AppLimits.MODELS).stream(),
                        app.on(app.oldest(), AppLimits.OLD_MODELS).stream())
                .toList();
    }

    @Override
    public Keys keys() {
        return new SolarKeys();
    }

    @Override
    public Formats formats() {
        return new SolarFormats();
    }

    @Override
    public Match recognise(Input input) {
        if (input.mentions("senderPublicKey") || input.mentions("typeGroup") || input.isHex("ff03")) {
            return Match.YES;
        }
        // Solar's wallets are the ones that exchange signed messages with no word of the chain.
        boolean bareMessage = input.mentions("message") && input.mentions("publicKey") && input.mentions("signature");
        return bareMessage || input.isHex("ff") ? Match.MAYBE : Match.NO;
    }

    @Override
    public Request read(Input input, Options options) {
        return open(input, options).request();
    }

    @Override
    public Reading open(Input input, Options options) {
        ImportedTransaction imported = ImportedTransaction.from(input, options);
        if (imported.signature() != null) {
            return Reading.AlreadySigned.TRANSACTION;
        }
        return new Reading.Signable(new TransactionRequest(imported.unsigned(), imported.ignoredFields()));
    }

    @Override
    public Request message(byte[] message, Options options) {
        return new MessageRequest(message, options.networkOr(networks().get(0)));
    }

    @Override
    public Verification verify(Input input, Options options) {
        return SolarVerifier.transaction(ImportedTransaction.from(input, options));
    }

    @Override
    public Verification verifyMessage(SignedMessage message, Options options) {
        return SolarVerifier.message(message, options.networkOr(networks().get(0)));
    }

    @Override
    public List<Form> forms(Network network) {
        return List.of(SolarForm.values());
    }
}
