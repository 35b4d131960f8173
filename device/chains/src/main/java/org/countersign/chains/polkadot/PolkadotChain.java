package org.countersign.chains.polkadot;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.Chain;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.Sharing;
import org.countersign.chains.Shelf;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Tool;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.compose.AddNetwork;
import org.countersign.chains.polkadot.compose.BatchSplitter;
import org.countersign.chains.polkadot.compose.ImportMetadata;
import org.countersign.chains.polkadot.compose.PolkadotSharing;
import org.countersign.chains.polkadot.device.MessageRequest;
import org.countersign.chains.polkadot.device.PolkadotKeys;
import org.countersign.chains.polkadot.device.ProofJson;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.input.DecodeLink;
import org.countersign.chains.polkadot.input.ExtensionFields;
import org.countersign.chains.polkadot.input.ExtrinsicVerifier;
import org.countersign.chains.polkadot.input.HexReader;
import org.countersign.chains.polkadot.input.MessageVerifier;
import org.countersign.chains.polkadot.input.PolkadotFormats;
import org.countersign.chains.polkadot.input.ProofJsonReader;
import org.countersign.chains.polkadot.input.SignerPayloadJson;
import org.countersign.chains.polkadot.input.VaultFrames;
import org.countersign.chains.polkadot.input.VaultReader;
import org.countersign.chains.polkadot.metadata.MetadataFile;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.SizeLimits;
import org.countersign.chains.polkadot.screens.ScreenLimits;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;

/** Polkadot, Kusama and every other network that Ledger's generic Polkadot app signs for. */
public final class PolkadotChain implements Chain {

    private final Networks networks;
    private final MetadataLibrary library;

    /** The shelf keeps imported metadata and added networks. The clock tells when metadata has grown old. */
    public PolkadotChain(Shelf shelf, Clock clock) {
        networks = new Networks(shelf);
        library = new MetadataLibrary(shelf, clock);
    }

    @Override
    public String id() {
        return BuiltInNetworks.CHAIN;
    }

    @Override
    public String name() {
        return "Polkadot";
    }

    @Override
    public List<Network> networks() {
        return networks.all().stream().map(NetworkProfile::network).toList();
    }

    @Override
    public Network network(String id) {
        return networks.find(profile -> profile.id().equalsIgnoreCase(id.strip()))
                .map(NetworkProfile::network)
                .orElseGet(() -> Chain.super.network(id));
    }

    @Override
    public List<DeviceState.Ready> ledgers() {
        return keys().apps().get(0).on(ScreenLimits.NEWEST, ScreenLimits.MODELS);
    }

    @Override
    public Optional<List<Request>> split(Request request, int later) {
        return request instanceof TransactionRequest transaction
                ? new BatchSplitter(transaction).split(later)
                : Optional.empty();
    }

    @Override
    public Keys keys() {
        return new PolkadotKeys(networks);
    }

    @Override
    public Formats formats() {
        return new PolkadotFormats(networks);
    }

    @Override
    public Match recognise(Input input) {
        if (MetadataFile.isOne(input) || VaultFrames.areIn(input)) {
            return Match.YES;
        }
        if (input.isJson()) {
            return Stream.of("genesisHash", "specVersion", ProofJson.FORMAT).anyMatch(input::mentions)
                    ? Match.YES
                    : Match.NO;
        }
        if (input.text().length() <= PolkadotFormats.LONGEST_TEXT
                && (DecodeLink.isOne(input) || PolkadotFormats.isEvident(input))) {
            return Match.YES;
        }
        return input.text().regionMatches(true, 0, "0x", 0, 2) ? Match.MAYBE : Match.NO;
    }

    @Override
    public Request read(Input input, Options options) {
        return open(input, options).request();
    }

    @Override
    public Reading open(Input input, Options options) {
        if (MetadataFile.isOne(input)) {
            throw new InputException(
                    "is-metadata", "This is a runtime's metadata, not a transaction.", "Keep it with import-metadata.");
        }
        if (input.isJson()) {
            return new Reading.Signable(
                    ProofJson.isOne(input.json())
                            ? ProofJsonReader.read(input.json(), options, networks, library)
                            : SignerPayloadJson.read(input.json(), options, networks, library)
                                    .request(List.of()));
        }
        if (VaultFrames.areIn(input)) {
            return new Reading.Signable(new VaultReader(networks, library, options).read(VaultFrames.joined(input)));
        }
        if (input.text().length() > PolkadotFormats.LONGEST_TEXT) {
            throw Refusals.tooLarge(
                    "This is far longer than the " + SizeLimits.BYTES + " bytes that the Ledger holds.");
        }
        if (!DecodeLink.isOne(input)) {
            return new HexReader(networks, library, options).open(input.hex(), List.of());
        }
        DecodeLink link = DecodeLink.read(input);
        return new HexReader(networks, library, link.on(options)).open(link.bytes(), link.notices());
    }

    @Override
    public Request message(byte[] message, Options options) {
        return new MessageRequest(
                networks.of(options.networkOr(BuiltInNetworks.ALL.get(0).network())), message);
    }

    @Override
    public Verification verify(Input input, Options options) {
        if (DecodeLink.isOne(input)) {
            DecodeLink link = DecodeLink.read(input);
            return new ExtrinsicVerifier(networks, library, link.on(options)).verify(link.bytes());
        }
        byte[] bytes = input.isJson() || VaultFrames.areIn(input) ? new byte[0] : input.hex();
        return new ExtrinsicVerifier(networks, library, options).verify(bytes);
    }

    @Override
    public Verification verifyMessage(SignedMessage message, Options options) {
        return MessageVerifier.verify(
                message, networks.of(options.networkOr(MessageVerifier.likelyNetwork(message, networks))));
    }

    @Override
    public List<Form> forms(Network network) {
        return new PolkadotSharing(networks, library).forms(network);
    }

    @Override
    public Optional<Sharing> sharing() {
        return Optional.of(new PolkadotSharing(networks, library));
    }

    /** What the code that talks to a node needs to know of a network. */
    public NetworkGuide guide(Network network) {
        return new NetworkGuide(networks.of(network), networks, library);
    }

    @Override
    public List<Field> readOptions() {
        return ExtensionFields.fields(false);
    }

    @Override
    public List<Tool> tools() {
        return List.of(new ImportMetadata(networks, library), new AddNetwork(networks, library));
    }
}
