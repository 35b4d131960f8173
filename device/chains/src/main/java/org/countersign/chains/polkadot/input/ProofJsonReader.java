package org.countersign.chains.polkadot.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.countersign.chains.Options;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.device.ProofJson;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.PayloadWithProof;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;

/** Makes a request of a payload that comes with its proof, and checks it against any metadata that is given too. */
public final class ProofJsonReader {
    private ProofJsonReader() {}

    public static TransactionRequest read(JsonNode json, Options options, Networks networks, MetadataLibrary library) {
        PayloadWithProof withProof = ProofJson.read(json);
        TransactionExtensions extensions = withProof.payload().extensions();
        NetworkProfile network = networks.named(extensions.genesis(), options);
        if (options.values().file(PolkadotFields.METADATA).isPresent()) {
            Metadata metadata = library.exact(options.values(), network, extensions.specVersion());
            UnprovenTransaction.checkDigest(withProof.proof().digest(), metadata, network);
            UnprovenTransaction.checkTransactionVersion(extensions, metadata);
        }
        byte[] sender = ProofJson.sender(json)
                .map(address -> Addresses.parse(network, address))
                .orElse(null);
        return new TransactionRequest(network, withProof, sender, List.of());
    }
}
